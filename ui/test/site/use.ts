import type { Extension } from '@codemirror/state';
import { attach, CheckedDocument, Connection, type Finding } from 'meelezer';
import { meelezer } from 'meelezer/codemirror';

const connection = new Connection('/ws');
export const findings: Finding[] = attach(document.createElement('textarea'), { connection }).document.findings;
export const text: string = new CheckedDocument(connection, 'Hallo').text;
export const extension: Extension = meelezer({ disable: ['style'] });

// @ts-expect-error: the types must be real, not `any`.
meelezer({ words: 'one word' });
