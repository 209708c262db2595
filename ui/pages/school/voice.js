// Reading aloud. A voice that needs the network would send the pupil's text away, so only a local one is used.

const speech = /** @type {SpeechSynthesis | undefined} */ (globalThis.speechSynthesis);

export const dutchVoice = () => speech?.getVoices().find((voice) => voice.localService && /^nl([-_]|$)/i.test(voice.lang));

/** @param {() => void} listener Called now, and whenever the browser has found other voices. */
export function onVoices(listener) {
  speech?.addEventListener('voiceschanged', listener);
  listener();
}

/** @param {string} text */
export function readAloud(text) {
  const voice = dutchVoice();
  if (!voice) return;
  speech?.cancel();
  speech?.speak(Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang, rate: 0.9 }));
}

/**
 * Returns the sentence at a place, or else the last before it. It needs no server.
 * @param {string} text
 * @param {number} at
 */
export function sentenceAt(text, at) {
  const sentences = [...new Intl.Segmenter('nl', { granularity: 'sentence' }).segment(text)].filter(({ segment }) => segment.trim());
  return (sentences.findLast(({ index }) => index <= at) ?? sentences[0])?.segment.trim();
}
