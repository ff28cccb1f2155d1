import { CaseError } from '@rarefy/core';
import type { JSX } from 'preact';
import type { Refusal } from '../engine/protocol.ts';

const MOST_PROBLEMS = 6;

/** Says why a case does not run, in the words of the command line. */
export function RefusalNotice({
  refusal: { problems, command },
}: {
  refusal: Refusal;
}): JSX.Element {
  const rest = problems.length - MOST_PROBLEMS;
  return (
    <div class="refusal" role="alert">
      <h2>{command ? 'This case is too large for the browser' : 'This case cannot run'}</h2>
      <ul>
        {problems.slice(0, MOST_PROBLEMS).map((problem) => (
          <li>{new CaseError([problem]).message}</li>
        ))}
        {rest > 0 && <li>and {rest} more</li>}
      </ul>
      {command && (
        <>
          <p>Make it smaller, or save it and run it on the command line:</p>
          <pre>{command}</pre>
        </>
      )}
    </div>
  );
}
