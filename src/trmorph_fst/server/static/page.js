// The page: its text, its tools and its language.

import { byId, make } from "./dom.js";
import { mistakesView } from "./mistakes.js";
import { post } from "./server.js";
import { say } from "./strings.js";
import { wordsView } from "./words.js";

const EXAMPLE = "Çocuklar kitabımızı okuyamadı. Yarın herkez gözlükçüye gidiyormuş.";
const KINDS = ["root", "derivation", "agreement", "possessor", "case", "polarity", "tense", "form"];
const LONGEST_LINKED = 2000;
// How long typing must pause, in milliseconds. Proofreading waits for the word to be finished.
const WORDS_PAUSE = 120;
const MISTAKES_PAUSE = 600;

const field = byId("text");
const showWords = wordsView(attempt);
const { underline, proofread } = mistakesView(replace);
const earlierTexts = [];
let timers = [];

async function attempt(action) {
  try {
    await action();
  } catch (error) {
    if (error.name !== "AbortError") tell(error.message);
  }
}

function tell(message) {
  byId("status").textContent = message;
}

function update(isTyping = false) {
  tell("");
  underline();
  byId("undo").hidden = !earlierTexts.length;
  timers.forEach(clearTimeout);
  timers = [
    setTimeout(attempt, isTyping * WORDS_PAUSE, () => showWords(field.value)),
    setTimeout(attempt, isTyping * MISTAKES_PAUSE, () => proofread(field.value)),
  ];
}

function replace(text) {
  if (text === field.value) return tell(say("unchanged"));
  earlierTexts.push(field.value);
  field.value = text;
  update();
}

function undo() {
  field.value = earlierTexts.pop();
  if (!earlierTexts.length) field.focus();
  update();
}

async function rewrite(path) {
  const text = field.value;
  const { result } = await (await post(path, { text })).json();
  if (field.value === text) replace(result);
}

async function download(format) {
  const language = document.documentElement.lang;
  const response = await post(`page/${format}`, { text: field.value, language });
  const href = URL.createObjectURL(await response.blob());
  make("a", { href, download: `trmorph.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}

/** The text goes after the #, which a browser sends to no server. */
async function copyLink() {
  if (field.value.length > LONGEST_LINKED) return tell(say("linkTooLong"));
  history.replaceState(null, "", `#${new URLSearchParams({ text: field.value })}`);
  try {
    await navigator.clipboard.writeText(location.href);
    tell(say("copied"));
  } catch {
    tell(say("linkInBar"));
  }
}

const linkedText = () => new URLSearchParams(location.hash.slice(1)).get("text");

function setLanguage(language) {
  document.documentElement.lang = language;
  for (const element of document.querySelectorAll("[data-text]")) {
    element.textContent = say(element.dataset.text);
  }
  for (const element of document.querySelectorAll("[data-label]")) {
    element.setAttribute("aria-label", say(element.dataset.label));
  }
  for (const element of document.querySelectorAll("[data-language]")) {
    element.setAttribute("aria-pressed", element.dataset.language === language);
  }
  const entries = KINDS.map((kind) => make("li", { className: `trm-${kind}` }, say(kind)));
  byId("legend").replaceChildren(...entries);
  update();
}

/** The language that was last chosen. A browser may refuse to keep it. */
function remembered(language) {
  try {
    if (language) localStorage.setItem("language", language);
    return localStorage.getItem("language");
  } catch {
    return language;
  }
}

const actions = {
  restore: () => rewrite("api/deasciify"),
  negate: () => rewrite("page/negated"),
  conllu: () => download("conllu"),
  csv: () => download("csv"),
  link: copyLink,
  undo,
};
for (const [id, action] of Object.entries(actions)) byId(id).onclick = () => attempt(action);
for (const element of document.querySelectorAll("[data-language]")) {
  element.onclick = () => setLanguage(remembered(element.dataset.language));
}
field.oninput = () => {
  // Undoing a tool now would also throw away what was typed since.
  earlierTexts.length = 0;
  update(true);
};
field.onscroll = () => (byId("underlines").scrollTop = field.scrollTop);
addEventListener("hashchange", () => linkedText() !== null && replace(linkedText()));

field.value = linkedText() ?? EXAMPLE;
setLanguage((remembered() ?? navigator.language).startsWith("tr") ? "tr" : "en");
