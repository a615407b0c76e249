// Proofreading: the underlines in the text, and the list of mistakes under it.

import { button, byId, make, span } from "./dom.js";
import { latest } from "./server.js";
import { say } from "./strings.js";

const MOST_LISTED = 100;
const MOST_SUGGESTIONS = 3;

const askMistakes = latest("page/mistakes");

/** `replace` is called with the whole corrected text. */
export function mistakesView(replace) {
  const field = byId("text");
  const list = byId("mistakes");
  // The server counts code points, and JavaScript's strings count UTF-16 units.
  let letters = [];
  let mistakes = [];
  let keepsFocus = false;
  const slice = (start, end) => letters.slice(start, end).join("");

  function accept({ start, end }, suggestion) {
    if (field.value !== slice(0)) return;
    keepsFocus = true;
    replace(slice(0, start) + suggestion + slice(end));
  }

  function row(mistake) {
    const fixes = mistake.suggestions.slice(0, MOST_SUGGESTIONS).map((suggestion) => {
      const fix = button("fix", () => accept(mistake, suggestion), suggestion);
      fix.setAttribute("aria-label", `${mistake.text}. ${say("changeTo")} ${suggestion}`);
      return fix;
    });
    const wrong = make("del", { lang: "tr" }, mistake.text);
    return make("li", {}, span("change", wrong, ...fixes), span("reason", mistake.reason));
  }

  /** The copy of the text behind the field carries the underlines, and gives it its height. */
  function underline() {
    const typed = [...field.value];
    const firstChange = letters.findIndex((letter, at) => letter !== typed[at]);
    const parts = [];
    let done = 0;
    for (const { start, end } of mistakes) {
      if (firstChange >= 0 && end > firstChange) break;
      parts.push(slice(done, start), make("mark", {}, slice(start, end)));
      done = end;
    }
    const copy = document.createDocumentFragment();
    for (const part of [...parts, typed.slice(done).join(""), "\n"]) copy.append(part);
    byId("underlines").replaceChildren(copy);
  }

  field.addEventListener("click", () => {
    const caret = [...field.value.slice(0, field.selectionStart)].length;
    const at = mistakes.findIndex(({ start, end }) => start <= caret && caret <= end);
    [...list.children].forEach((item, index) => item.classList.toggle("current", index === at));
    list.children[at]?.scrollIntoView({ block: "nearest" });
  });

  async function proofread(text) {
    try {
      mistakes = await askMistakes({ text });
    } catch (error) {
      if (error.name !== "AbortError") byId("proofreading").hidden = true;
      throw error;
    }
    letters = [...text];
    underline();
    list.replaceChildren(...mistakes.slice(0, MOST_LISTED).map(row));
    const verdict = byId("verdict");
    verdict.textContent = mistakes.length ? `${say("mistakes")}: ${mistakes.length}` : say("noMistakes");
    verdict.classList.toggle("clean", !mistakes.length);
    byId("proofreading").hidden = !text.trim();
    // The button that was pressed is gone, and a keyboard must not lose its place.
    if (keepsFocus) (list.querySelector("button") ?? byId("undo")).focus({ preventScroll: true });
    keepsFocus = false;
  }

  return { underline, proofread };
}
