/** A number with a decimal point and no exponent, which XML's decimals and YAML 1.1's floats both require. */
export function decimalText(value: number, decimals: number): string {
  const padded = value.toFixed(decimals);
  let end = padded.length;
  while (end > padded.length - decimals + 1 && padded[end - 1] === '0') end--;
  const text = padded.slice(0, end);
  return text === '-0.0' ? '0.0' : text;
}

/** Replaces what XML forbids, and what a terminal would obey. */
export function withoutControls(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** XML's `<name>`, or nothing where there is no name. */
export function nameElement(name: string | undefined): string {
  if (!name) return '';
  return `<name>${withoutControls(name).replace(/[&<>\r]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</name>`;
}
