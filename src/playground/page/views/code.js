/** @import { Bench } from "./view.js" */
import { button, download, html } from "../dom.js";
import { View } from "./view.js";

/** @param {Bench} bench */
export function codeView(bench) {
  const holder = html("div", { class: "editor" });
  const viewer = CodeMirror(holder, {
    mode: "text/x-c++src",
    theme: "twinparse",
    readOnly: true,
    lineNumbers: true,
    screenReaderLabel: "The descent's code",
    extraKeys: { Tab: false, "Shift-Tab": false },
  });
  new ResizeObserver(() => viewer.refresh()).observe(holder);

  /** @param {{text: string}} result */
  const draw = ({ text }) => {
    const { top } = viewer.getScrollInfo();
    viewer.setValue(text);
    queueMicrotask(() => {
      viewer.refresh();
      viewer.scrollTo(0, top);
    });
    return holder;
  };

  const tools = [
    button("Download", () => download("descent.cpp", viewer.getValue())),
    html("span", { class: "summary" }, "‘twinparse grammar twin’ writes this with its project and tests."),
  ];
  return new View("code", "Descent code", draw, tools)
    .follow("descent", () => ({ grammar: bench.documents().grammar }));
}
