/** A number with a decimal point and no exponent, which XML's decimals and YAML 1.1's floats both require. */
export function decimalText(value: number, decimals: number): string {
  return (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace(/(\.\d\d*?)0+$/, '$1');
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
