import type { Extension } from '@codemirror/state';
import { attach, CheckedDocument, Connection, type Finding } from 'meelezer';
import { meelezer } from 'meelezer/codemirror';
import { meelezer as forProseMirror } from 'meelezer/prosemirror';
import type { Plugin } from 'prosemirror-state';

const connection = new Connection('/ws');
export const findings: Finding[] = attach(document.createElement('textarea'), { connection }).document.findings;
export const text: string = new CheckedDocument(connection, 'Hallo').text;
export const extension: Extension = meelezer({ disable: ['style'] });
export const plugin: Plugin = forProseMirror({ connection });
attach(document.createElement('input')).detach();
attach(document.createElement('div')).detach();

// @ts-expect-error: the types must be real, not `any`.
meelezer({ words: 'one word' });
