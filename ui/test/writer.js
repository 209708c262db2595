// What a writer sees and does in any editor that has the plugin.

import { eventually } from './harness.js';

/** Returns the text and the middle of each underline in a page or a frame, be it an element or a highlight. */
function underlines(frame) {
  return frame.evaluate(() => {
    const roots = [document, ...[...document.querySelectorAll('meelezer-marks')].map((host) => host.shadowRoot)];
    const spans = roots.flatMap((root) => [...root.querySelectorAll('span[class*=meelezer-]')]);
    const ranges = [...CSS.highlights.values()].flatMap((highlight) => [...highlight]).map((mark) => {
      const range = new Range();
      range.setStart(mark.startContainer, mark.startOffset);
      range.setEnd(mark.endContainer, mark.endOffset);
      return range;
    });
    const found = [];
    for (const mark of [...spans, ...ranges]) {
      const { x, y, width, height } = mark.getClientRects()[0] ?? {};
      // ProseMirror cuts an underline wherever the formatting changes.
      const last = found.at(-1);
      if (last && mark instanceof Element && Math.abs(last.end - x) < 1 && Math.abs(last.y - y - height / 2) < 4) Object.assign(last, { text: last.text + mark.textContent, end: x + width });
      else found.push({ text: mark.textContent ?? mark.toString().replaceAll('\u00a0', ' '), x: x + width / 2, y: y + height / 2, end: x + width });
    }
    return found.sort((a, b) => (Math.abs(a.y - b.y) < 4 ? a.x - b.x : a.y - b.y));
  });
}

/** Returns the underlined texts, in reading order. */
export const underlined = async (frame) => (await underlines(frame)).map(({ text }) => text);

/** Clicks on an underlined text in a page, or in one of its frames. */
export async function clickUnderlined(page, text, frame = page) {
  let mark;
  await eventually(async () => (mark = (await underlines(frame)).find((mark) => mark.text === text))?.text, text);
  const corner = frame === page ? { x: 0, y: 0 } : await (await frame.frameElement()).boundingBox();
  await page.mouse.click(corner.x + mark.x, corner.y + mark.y);
}

/** Clicks on an underlined text, and then on a button of its card. */
export async function choose(page, text, label) {
  await clickUnderlined(page, text);
  await page.getByRole('button', { name: label, exact: true }).click();
}

/** Types through an input method: first a draft, which stays open during `meanwhile`, and then the result. */
export async function compose(page, draft, result, meanwhile) {
  const session = await page.context().newCDPSession(page);
  const show = (text) => session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await show(draft);
  await meanwhile?.();
  await show(result);
  await session.send('Input.insertText', { text: result });
  await session.detach();
}
