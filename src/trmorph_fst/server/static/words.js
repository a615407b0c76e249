// The text as a picture of morphemes, in which one word is chosen.

import { showDetails } from "./details.js";
import { button, byId, cutWord, make } from "./dom.js";
import { latest } from "./server.js";

// More than this would make typing slow.
const MOST_CHARACTERS = 5000;
const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, Home: -Infinity, End: Infinity };

const askWords = latest("page/words");
const askWord = latest("page/word");
const narrow = matchMedia("(max-width: 60rem)");

/** `attempt` runs a function, and reports its failure. */
export function wordsView(attempt) {
  const box = byId("words");
  let text = "";
  let words = [];
  // Where the word that the user chose starts. Until then, the word with most pieces is shown.
  let chosenStart = null;

  async function explain(word, choice = 0) {
    for (const other of words) {
      other.element.tabIndex = other === word ? 0 : -1;
      other.element.setAttribute("aria-pressed", other === word);
    }
    const answer = await askWord({ text: word ? text : "", start: word?.start ?? 0, choice });
    showDetails(answer, (at) => attempt(() => explain(word, at)));
  }

  function choose(word, reveal) {
    chosenStart = word.start;
    attempt(async () => {
      await explain(word);
      if (reveal && narrow.matches) byId("details").scrollIntoView();
    });
  }

  function draw(token) {
    if (token.morphs[0].kind === "punctuation") return cutWord(token);
    const word = { ...token, element: button("word", () => choose(word, true), cutWord(token)) };
    const gloss = token.morphs.map((morph) => morph.gloss).join("-");
    word.element.setAttribute("aria-label", `${token.text}: ${gloss}`);
    words.push(word);
    return word.element;
  }

  box.addEventListener("keydown", (event) => {
    const at = words.findIndex((word) => word.element === event.target);
    if (!(event.key in STEPS) || at < 0 || event.altKey) return;
    event.preventDefault();
    const next = words[Math.min(Math.max(at + STEPS[event.key], 0), words.length - 1)];
    next.element.focus();
    choose(next, false);
  });

  return async function show(whole) {
    const isLong = whole.length > MOST_CHARACTERS;
    const cut = whole.lastIndexOf(" ", MOST_CHARACTERS);
    const shown = isLong ? whole.slice(0, cut > 0 ? cut : MOST_CHARACTERS) : whole;
    const sentences = await askWords({ text: shown });
    text = shown;
    words = [];
    box.replaceChildren(
      ...sentences.map((tokens) => make("div", { className: "trm-sentence" }, ...tokens.map(draw))),
    );
    byId("shortened").hidden = !isLong;
    const richest = words.reduce((a, b) => (b.morphs.length > a.morphs.length ? b : a), words[0]);
    await explain(words.find((word) => word.start === chosenStart) ?? richest);
  };
}
