import { signal } from '@preact/signals';

/** Counts the changes of theme. A canvas does not follow them, and must be drawn again. */
export const themeChanges = signal(0);

export function noteThemeChange(): void {
  themeChanges.value++;
}

/** Whether an element's style sheet has given it light text. */
export function isDark({ color }: CSSStyleDeclaration): boolean {
  const [, green = 0] = Array.from(color.matchAll(/[\d.]+/g), Number);
  return green > 128;
}
