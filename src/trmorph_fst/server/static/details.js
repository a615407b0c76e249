// The panel that explains one word.

import { button, byId, cutWord, make, span } from "./dom.js";
import { say } from "./strings.js";

/** `choose` is called with the index of another parse to show. */
export function showDetails(word, choose) {
  const panel = byId("details");
  if (!word) {
    panel.replaceChildren(make("p", { className: "note empty" }, say("nothingChosen")));
    return;
  }
  const parse = word.parses[word.choice];
  const hadFocus = panel.contains(document.activeElement);
  const sections = [
    make("div", { className: "headword" }, cutWord(parse)),
    make("p", { className: "summary" }, `${parse.class} · ${say("lemma")}: `, turkish("b", word.lemma)),
    parse.guessed && make("p", { className: "note" }, say("guessed")),
    section("pieces", pieces(word.pieces), make("code", {}, parse.notation)),
    word.sounds?.changes.length && section("sounds", sounds(word.sounds)),
    word.parses.length > 1 && section("parses", parses(word, choose)),
    word.paradigm && section("paradigm", paradigm(word.paradigm, parse)),
  ];
  panel.replaceChildren(...sections.filter(Boolean));
  if (hadFocus) panel.querySelector("[aria-pressed=true]")?.focus();
}

const turkish = (tag, ...children) => make(tag, { lang: "tr" }, ...children);

const section = (key, ...children) =>
  make("section", { id: key }, make("h3", { className: "heading" }, say(key)), ...children);

function pieces(all) {
  const rows = all
    .filter((piece) => piece.text)
    .map(({ text, form, kind, meaning }) =>
      make(
        "li",
        {},
        span(`trm-morph trm-${kind}`, span("trm-text", text)),
        span("form", form && `-${form}`),
        span("", meaning),
      ),
    );
  const silent = all.filter((piece) => !piece.text).map((piece) => piece.meaning);
  const note = silent.length && make("p", { className: "note" }, `${say("silent")} ${silent.join(" · ")}`);
  return make("div", {}, make("ul", {}, ...rows), note);
}

function sounds({ lexical, changes }) {
  const step = (form, says) => make("li", {}, turkish("span", ...form), span("says", says));
  const forms = [lexical, ...changes.map((change) => change.result)];
  const steps = changes.map(({ result, says }, at) => step(marked(forms[at], result), says));
  return make("ol", {}, step(marked(lexical, lexical), say("lexical")), ...steps);
}

/** The form after a rule, with the letters that the rule changed picked out. */
function marked(before, after) {
  const old = before.split("+");
  return after.split("+").flatMap((morph, at) => {
    const was = old[at] ?? "";
    const letters = [...morph].map((letter, place) => {
      const isNew = morph.length >= was.length && was[place] !== letter;
      return isNew ? make("mark", {}, letter) : letter;
    });
    return at ? [span("plus", "+"), make("wbr"), ...letters] : letters;
  });
}

function parses({ parses: all, choice }, choose) {
  const rows = all.map((parse, at) => {
    const about = span("about", parse.class, at === 0 && make("small", {}, say("inContext")));
    const row = button("parse", () => choose(at), cutWord(parse), about);
    row.title = parse.notation;
    row.setAttribute("aria-pressed", at === choice);
    return row;
  });
  return make("div", {}, ...rows);
}

function paradigm({ lemma, tables }, parse) {
  const word = parse.morphs.map((morph) => morph.text).join("");
  const isWord = (form) => form.toLocaleLowerCase("tr") === word.toLocaleLowerCase("tr");
  const hasWord = ({ rows }) => rows.some(([, cells]) => cells.flat().some(isWord));
  const first = Math.max(tables.findIndex(hasWord), 0);
  const shown = make("div", { className: "scroller" }, grid(tables[first], isWord));
  const menu = make("select", {}, ...tables.map(({ title }) => new Option(title)));
  menu.selectedIndex = first;
  menu.onchange = () => shown.replaceChildren(grid(tables[menu.selectedIndex], isWord));
  return make("div", {}, make("label", {}, turkish("b", lemma), menu), shown);
}

function grid({ columns, rows }, isWord) {
  const form = (text) => make("div", {}, isWord(text) ? make("mark", {}, text) : text);
  const head = make("tr", {}, make("td"), ...columns.map((name) => make("th", { scope: "col" }, name)));
  const body = rows.map(([name, cells]) =>
    make("tr", {}, make("th", { scope: "row" }, name), ...cells.map((c) => turkish("td", ...c.map(form)))),
  );
  return make("table", {}, make("thead", {}, head), make("tbody", {}, ...body));
}
