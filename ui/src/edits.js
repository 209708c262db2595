// Arithmetic on edits: making them, undoing them, and moving places through them.

/** @import {Edit, Finding, Span} from './protocol.js' */

/**
 * @param {string} text
 * @param {Edit[]} edits
 */
export function applyEdits(text, edits) {
  let result = '';
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.from) + edit.insert;
    done = edit.to;
  }
  return result + text.slice(done);
}

/**
 * Returns the edits that take `edits` back. Their spans are where the new text stands.
 * @param {string} text The text before the edits.
 * @param {Edit[]} edits
 * @returns {Edit[]}
 */
export function invertEdits(text, edits) {
  let shift = 0;
  return edits.map((edit) => {
    const from = edit.from + shift;
    shift += growth(edit);
    return { from, to: from + edit.insert.length, insert: text.slice(edit.from, edit.to) };
  });
}

/**
 * Returns the one edit that turns `before` into `after`. It never splits a surrogate pair.
 * @param {string} before
 * @param {string} after
 * @param {number} [caret] Where the caret is in `after`: it tells which "e" of "ee" was typed.
 * @returns {Edit}
 */
export function difference(before, after, caret = 0) {
  const shorter = Math.min(before.length, after.length);
  const longestTail = Math.min(shorter, after.length - caret);
  const sameAtEnd = (/** @type {number} */ n) =>
    before.charCodeAt(before.length - 1 - n) === after.charCodeAt(after.length - 1 - n);
  let head = 0;
  let tail = 0;
  while (tail < longestTail && sameAtEnd(tail)) tail++;
  while (head + tail < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  while (head + tail < shorter && sameAtEnd(tail)) tail++;
  if (/[\uD800-\uDBFF]/.test(before.charAt(head - 1))) head--;
  if (/[\uDC00-\uDFFF]/.test(before.charAt(before.length - tail))) tail--;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/**
 * @param {number} position
 * @param {Edit[]} edits
 * @param {'before'|'after'} side The side of new text on which a position that it touches ends up.
 */
export function mapPosition(position, edits, side) {
  let shift = 0;
  for (const edit of edits) {
    if (position < edit.from || (position === edit.from && edit.to > edit.from)) break;
    if (position < edit.to || position === edit.from) {
      return edit.from + shift + (side === 'after' ? edit.insert.length : 0);
    }
    shift += growth(edit);
  }
  return position + shift;
}

/**
 * Moves a span along, or returns null if the edits change its text or lengthen its word.
 * @template {Span} T
 * @param {T} span
 * @param {Edit[]} edits
 * @returns {T | null}
 */
export function mapIntact(span, edits) {
  let shift = 0;
  for (const edit of edits) {
    if (edit.from > span.to) break;
    if (overlap(edit, span) || lengthens(edit, span)) return null;
    if (edit.to <= span.from) shift += growth(edit);
  }
  return shift === 0 ? span : { ...span, from: span.from + shift, to: span.to + shift };
}

/**
 * Moves a span along so that it covers whatever its word becomes. It may end up empty.
 * @template {Span} T
 * @param {T} span
 * @param {Edit[]} edits
 * @returns {T}
 */
export function mapCovering(span, edits) {
  return edits.reduceRight((moved, edit) => {
    if (edit.from > moved.to) return moved;
    if (overlap(edit, moved) || lengthens(edit, moved)) {
      return { ...moved, from: Math.min(moved.from, edit.from), to: Math.max(moved.to, edit.to) + growth(edit) };
    }
    return edit.to <= moved.from ? { ...moved, from: moved.from + growth(edit), to: moved.to + growth(edit) } : moved;
  }, span);
}

/**
 * Moves a finding along. It loses the fixes that no longer apply, and is null if its text changed.
 * @param {Finding} finding
 * @param {Edit[]} edits
 * @returns {Finding | null}
 */
export function mapFinding(finding, edits) {
  const moved = mapIntact(finding, edits);
  if (!moved || !(moved.fixes || moved.cause)) return moved;
  return {
    ...moved,
    cause: (moved.cause && mapIntact(moved.cause, edits)) ?? undefined,
    fixes: moved.fixes?.flatMap((fix) => {
      const left = fix.edits.flatMap((edit) => mapIntact(edit, edits) ?? []);
      return left.length === fix.edits.length ? [{ ...fix, edits: left }] : [];
    }),
  };
}

/**
 * @param {Span} a
 * @param {Span} b
 */
export function overlap(a, b) {
  return a.from < b.to && b.from < a.to;
}

/** @param {Edit} edit */
export function growth(edit) {
  return edit.insert.length - (edit.to - edit.from);
}

/**
 * @param {Edit} edit
 * @param {Span} span
 */
function lengthens(edit, span) {
  return (
    (edit.from === span.to && /^[\p{L}\p{N}]/u.test(edit.insert)) ||
    (edit.to === span.from && /[\p{L}\p{N}]$/u.test(edit.insert))
  );
}
