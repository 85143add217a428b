// CodeMirror, set up for a design's text. The page's own Undo covers it, so it has no history of its own.

import * as cm from "./codemirror.js";
import { words } from "./common.js";

const { EditorState, EditorView, tags } = cm;
const FENCE = /^\s*(?:```+|~~~+)\s*(\w*)/;
const KEYWORDS = /(?:check|solve|derive|claim|plot|when|assuming|between|from|to|over|with|and|or|if|else)\b/;

function tomlToken(stream) {
  if (stream.sol() && stream.match(/\s*\[.*?\]+(?=\s*(#|$))/)) return "heading";
  if (stream.match(/"(?:\\.|[^"\\])*"?|'[^']*'?/)) return "string";
  if (stream.match(/#.*/)) return "comment";
  stream.next();
  return null;
}

function calcToken(stream) {
  if (stream.match(/#.*/)) return "comment";
  if (stream.match(KEYWORDS) || stream.match("->")) return "keyword";
  if (stream.match(/\d[\d.,]*/)) return "string";
  if (!stream.match(/\w+/)) stream.next();
  return null;
}

function markdownToken(stream, state) {
  const fence = stream.sol() && stream.match(FENCE);
  if (fence) {
    state.block = state.block === null ? fence[1] : null;
    return "comment";
  }
  if (state.block === "calc") return calcToken(stream);
  if (state.block === "toml") return tomlToken(stream);
  if (stream.sol() && state.block === null && stream.match(/#+ .*/)) return "heading";
  if (stream.match(/\{\{.*?\}\}|\$[^$]+\$/)) return "string";
  stream.next();
  return null;
}

const TOML = cm.StreamLanguage.define({ token: tomlToken });
const MARKDOWN = cm.StreamLanguage.define({ startState: () => ({ block: null }), token: markdownToken });
const COLOURS = cm.HighlightStyle.define([
  { tag: [tags.heading, tags.keyword], color: "var(--blue)", fontWeight: "bold" },
  { tag: tags.string, color: "var(--good)" },
  { tag: tags.comment, color: "var(--quiet)" },
]);
const THEME = EditorView.theme({
  "&": { height: "100%", fontSize: "0.87rem" },
  "&.cm-focused": { outline: "2px solid #2a72bb" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5" },
  // CodeMirror draws these with data: pictures, which the page's policy forbids.
  ".cm-lintRange.cm-lintRange-error": { backgroundImage: "none", backgroundColor: "var(--bad-ground)", textDecoration: "underline wavy var(--bad)" },
  ".cm-lint-marker.cm-lint-marker-error": { content: "normal", width: "0.7em", height: "0.7em", marginTop: "0.2em", borderRadius: "50%", background: "var(--bad)" },
  ".cm-tooltip": { maxWidth: "28rem" },
});

// Typing over coloured text makes Chromium write style attributes, which the page's policy forbids.
const OWN_REPLACING = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== "insertText" || data === null || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data));
    return true;
  },
});

/** The one stretch in which two texts differ. */
function difference(old, now) {
  let from = 0, back = 0;
  const shorter = Math.min(old.length, now.length);
  while (from < shorter && old[from] === now[from]) from += 1;
  while (back < shorter - from && old.at(-1 - back) === now.at(-1 - back)) back += 1;
  return { from, to: old.length - back, insert: now.slice(from, now.length - back) };
}

export class Editor {
  /** `typed` gets the new text, and whether the typing goes on where it left off. */
  constructor(holder, typed) {
    // In a shadow root, CodeMirror sets its styles without a <style> element, which the page's policy forbids.
    const root = holder.attachShadow({ mode: "open" });
    this.view = new EditorView({ parent: root, root });
    this.listener = EditorView.updateListener.of((update) => {
      if (!update.docChanged || this.isFollowing) return;
      let goesOn = true;
      update.changes.iterChanges((from, to, start, end, inserted) => {
        goesOn &&= (from === this.end || to === this.end) && inserted.lines === 1;
        this.end = end;
      });
      typed(update.state.doc.toString(), goesOn);
    });
  }

  show(text, isMarkdown) {
    const { view } = this, old = view.state.doc.toString();
    if (isMarkdown !== this.isMarkdown) {
      this.isMarkdown = isMarkdown;
      const named = EditorView.contentAttributes.of({ "aria-label": words.text_label });
      const extensions = [
        cm.lintGutter(), cm.lineNumbers(), cm.highlightActiveLineGutter(), cm.keymap.of(cm.standardKeymap), EditorView.lineWrapping,
        EditorState.lineSeparator.of("\n"), isMarkdown ? MARKDOWN : TOML, cm.syntaxHighlighting(COLOURS), THEME, named, OWN_REPLACING, this.listener,
        EditorView.clipboardInputFilter.of((pasted) => pasted.replace(/\r\n?/g, "\n")),
      ];
      view.setState(EditorState.create({ doc: text, extensions }));
    } else if (text !== old) {
      const changes = difference(old, text);
      this.isFollowing = true;
      view.dispatch({ changes, selection: { anchor: changes.from + changes.insert.length }, scrollIntoView: view.hasFocus });
      this.isFollowing = false;
    }
  }

  line(number) {
    const { doc } = this.view.state;
    return doc.line(Math.min(Math.max(number, 1), doc.lines));
  }

  mark(problems) {
    const marks = problems.map(({ line, message }) => ({ from: this.line(line).from, to: this.line(line).to, severity: "error", message }));
    this.view.dispatch(cm.setDiagnostics(this.view.state, marks));
  }

  select(number) {
    const { from, to } = this.line(number);
    this.view.dispatch({ selection: { anchor: from, head: to }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    this.view.focus();
  }

  /** Below the cursor if that is in a calc block, or else at the end of the last one. */
  insertStatement(statement) {
    const { doc, selection } = this.view.state, cursor = doc.lineAt(selection.main.head).number, inside = [];
    for (let number = 1, block = null; number <= doc.lines; number += 1) {
      const fence = doc.line(number).text.match(FENCE);
      if (fence) block = block === null ? fence[1] : null;
      if (block === "calc") inside.push(number);
    }
    const above = inside.includes(cursor) ? cursor : inside.at(-1), from = above ? doc.line(above).to : doc.length;
    const [before, after] = above ? ["\n", ""] : ["\n```calc\n", "\n```\n"];
    const anchor = from + before.length + statement.length;
    this.view.dispatch({ changes: { from, insert: before + statement + after }, selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }
}
