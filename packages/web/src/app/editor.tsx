/** The case's text, with its mistakes marked where they stand. */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { Annotation, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { effect } from '@preact/signals';
import type { CaseProblem } from '@rarefy/core';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { run, source, started, type } from './state.ts';

/** Marks a change that a control has made, which the state knows of already. */
const fromOutside = Annotation.define<boolean>();

// Tab is left to the browser, so that the keyboard is never trapped in the editor.
const EXTENSIONS = [
  lineNumbers(),
  EditorView.lineWrapping,
  history(),
  yaml(),
  keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, class: 'comment' },
      { tag: tags.propertyName, class: 'key' },
    ]),
  ),
  EditorView.contentAttributes.of({ 'aria-label': 'The case, in YAML' }),
  EditorView.updateListener.of(({ docChanged, transactions, state }) => {
    const isTyped = transactions.some((one) => !one.annotation(fromOutside));
    if (docChanged && isTyped) type(state.doc.toString());
  }),
];

function describe({ key, message }: CaseProblem): string {
  return key.length > 0 ? `${key.join('.')}: ${message}` : message;
}

function diagnose(problem: CaseProblem, text: Text): Diagnostic {
  const line = text.line(Math.min(problem.line ?? 1, text.lines));
  const from = Math.min(line.from + (problem.column ?? 1) - 1, line.to);
  const [entry] = /^(?:\[[^\]]*\]|[^,}#])*/.exec(text.sliceString(from, line.to))!;
  return { from, to: from + entry.trimEnd().length, severity: 'error', message: describe(problem) };
}

/** Replaces only the stretch that differs, which keeps the cursor and the scroll position. */
function follow(editor: EditorView, written: string): void {
  const [old, text] = [editor.state.doc.toString(), written.replace(/\r\n?/g, '\n')];
  if (old === text) return;
  let [from, kept] = [0, 0];
  const shared = Math.min(old.length, text.length);
  while (from < shared && old[from] === text[from]) from++;
  while (from + kept < shared && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  const changes = { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
  editor.dispatch({ changes, annotations: fromOutside.of(true) });
}

export function Editor(): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const editor = new EditorView({
      doc: source.value.text,
      extensions: EXTENSIONS,
      parent: parent.current!,
    });
    const stops = [
      effect(() => follow(editor, source.value.text)),
      effect(() => {
        const problems = run.refusal.value?.problems ?? [];
        const marks = problems.map((problem) => diagnose(problem, editor.state.doc));
        editor.dispatch(setDiagnostics(editor.state, marks));
      }),
    ];
    return () => (stops.forEach((stop) => stop()), editor.destroy());
  }, []);

  const first = run.refusal.value?.problems.at(0);
  return (
    <section class="editor card" aria-label="Case file">
      <h2>
        {started.value.file} <small>Edits run as you type</small>
      </h2>
      <div class="text" ref={parent} />
      {first && (
        <p class="problem">
          {first.line !== undefined && `Line ${first.line}: `}
          {describe(first)}
        </p>
      )}
    </section>
  );
}
