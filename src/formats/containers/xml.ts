import { SaxesParser } from 'saxes';
import { InputError } from '../../scene/input-error.ts';
import { causeOf } from '../common/wording.ts';
import { lineAt } from './text.ts';

const MAX_DEPTH = 64;
const MAX_ATTRIBUTES = 1000;
const MAX_FIELDS = 100;

export interface XmlElement {
  /** In lower case, and without its prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  line: number;
  text: string;
  /** The text of each child, by the child's name. */
  fields?: Map<string, string>;
  parent?: XmlElement;
}

/** Visits each element as it closes. No tree is built, so memory grows only with what the visitor keeps. */
export function visitXml(text: string, visit: (element: XmlElement) => void): void {
  const parser = new SaxesParser();
  const refuse = (cause: string): never => {
    throw new InputError(`Invalid XML at line ${parser.line}: ${cause}.`);
  };
  let current: XmlElement | undefined;
  let depth = 0;
  let attributeCount = 0;
  const addText = (more: string): void => {
    if (current && (current.text || more.trim())) current.text += more;
  };
  parser.on('error', (error) => {
    refuseBareAmpersand(text.slice(0, parser.position));
    refuse(causeOf(error).replace(/^\d+:\d+: /, ''));
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) refuse('it declares entities, which could expand without limit');
  });
  parser.on('attribute', () => {
    if (++attributeCount > MAX_ATTRIBUTES) refuse(`a tag has more than ${MAX_ATTRIBUTES} attributes`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) refuse(`it is nested deeper than the limit of ${MAX_DEPTH} levels`);
    attributeCount = 0;
    const localName = name.slice(name.indexOf(':') + 1).toLowerCase();
    current = { name: localName, attributes, line: parser.line, text: '', parent: current };
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    if (!current) return;
    const { name, text, parent } = current;
    if (parent && text) {
      parent.fields ??= new Map();
      if (parent.fields.size < MAX_FIELDS) parent.fields.set(name, text.trim());
    }
    visit(current);
    current = parent;
    depth--;
  });
  // Pasted text often has a blank line above its declaration, which XML forbids.
  parser.write(text.replace(/^(\s+)<\?xml[^>]*>/, '$1')).close();
}

/** The commonest slip in XML that was edited by hand. The parser reads on past it, and blames a later place. */
function refuseBareAmpersand(text: string): void {
  const marks = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|&(?!#?\w{1,40};)/gs;
  for (const { 0: mark, index } of text.matchAll(marks)) {
    if (mark === '&')
      throw new InputError(`Invalid XML at line ${lineAt(text, index)}: "&" must be written as "&amp;".`);
  }
}
