// Real rich-text editors, to be bundled for the test site. Each starts from HTML, and returns the way to read its own model.

import { createEmptyHistoryState, registerHistory } from '@lexical/history';
import { $generateHtmlFromNodes, $generateNodesFromDOM } from '@lexical/html';
import { LinkNode } from '@lexical/link';
import { ListItemNode, ListNode, registerList } from '@lexical/list';
import { registerRichText } from '@lexical/rich-text';
import { Editor, Extension, getHTMLFromFragment, getSchema } from '@tiptap/core';
import { baseKeymap } from '@tiptap/pm/commands';
import { history, undo } from '@tiptap/pm/history';
import { keymap } from '@tiptap/pm/keymap';
import { DOMParser as ProseParser } from '@tiptap/pm/model';
import { splitListItem } from '@tiptap/pm/schema-list';
import StarterKit from '@tiptap/starter-kit';
import { $getRoot, createEditor } from 'lexical';
import { attach } from 'meelezer';
import { meelezer } from 'meelezer/prosemirror';
import { EditorState } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';

const parse = (html) => new DOMParser().parseFromString(html, 'text/html');
const kit = StarterKit.configure({ link: { openOnClick: false }, trailingNode: false });

window.attach = attach;

/** Without options, the editor gets no plugin. */
window.editors = {
  contenteditable(element, html, options) {
    element.append(...parse(html).body.childNodes);
    element.contentEditable = 'true';
    if (options) window.plugin = attach(element, options);
    return () => element.getHTML();
  },

  ProseMirror(element, html, options) {
    const schema = getSchema([kit]);
    const keys = [keymap({ 'Mod-z': undo, Enter: splitListItem(schema.nodes.listItem) }), keymap(baseKeymap)];
    const state = EditorState.create({ doc: ProseParser.fromSchema(schema).parse(parse(html).body), plugins: [history(), ...keys, meelezer(options)] });
    const view = (window.view = new EditorView(element, { state }));
    view.dom.style.whiteSpace = 'pre-wrap';
    return () => getHTMLFromFragment(view.state.doc.content, schema);
  },

  TipTap(element, content, options) {
    const Meelezer = Extension.create({ name: 'meelezer', addProseMirrorPlugins: () => [meelezer(options)] });
    const editor = new Editor({ element, content, extensions: options ? [kit, Meelezer] : [kit] });
    return () => editor.getHTML();
  },

  'TipTap as any contenteditable'(element, html, options) {
    const read = this.TipTap(element, html);
    attach(element.firstElementChild, options);
    return read;
  },

  'Lexical as any contenteditable'(element, html, options) {
    const editor = createEditor({ nodes: [LinkNode, ListItemNode, ListNode], onError: reportError });
    element.contentEditable = 'true';
    editor.setRootElement(element);
    registerRichText(editor);
    registerList(editor);
    registerHistory(editor, createEmptyHistoryState(), 0);
    editor.update(() => $getRoot().append(...$generateNodesFromDOM(editor, parse(html))), { discrete: true });
    attach(element, options);
    return () => editor.read(() => $generateHtmlFromNodes(editor));
  },
};
