// Making elements. Text only ever enters the page as text nodes, so it cannot become markup.

export const byId = (id) => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter(Boolean));
  return element;
}

export const span = (className, ...children) => make("span", { className }, ...children);

export const button = (className, onclick, ...children) =>
  make("button", { type: "button", className, onclick }, ...children);

/** A word cut into morphemes, as tagging/picture.py draws it for notebooks. */
export function cutWord({ morphs, guessed }) {
  const pieces = morphs.map(({ text, gloss, kind }) =>
    span(`trm-morph trm-${kind}`, span("trm-text", text), span("trm-gloss", gloss)),
  );
  const word = span(guessed ? "trm-word trm-guessed" : "trm-word", ...pieces);
  word.lang = "tr";
  return word;
}
