import { button } from "./dom.js";

/** A row of tabs that shows one panel at a time. The arrow keys move along it. */
export class Tabs {
  #tabs;
  #onChange;
  selected = "";

  /**
   * @param {HTMLElement} list
   * @param {{title: string, element: HTMLElement}[]} panels Each is known by its element's id.
   * @param {() => void} onChange
   */
  constructor(list, panels, onChange) {
    this.#onChange = onChange;
    this.#tabs = panels.map(({ title, element }) => {
      const id = `${element.id}-tab`;
      element.setAttribute("role", "tabpanel");
      element.setAttribute("aria-labelledby", id);
      const attributes = { id, role: "tab", "aria-controls": element.id };
      return { panel: element, tab: button(title, () => this.select(element.id), attributes) };
    });
    list.setAttribute("role", "tablist");
    list.append(...this.#tabs.map(({ tab }) => tab));
    list.addEventListener("keydown", (event) => this.#move(event));
    this.#show(panels[0].element.id);
  }

  /** @param {string} id One that no panel has is ignored. */
  select(id) {
    if (!this.#tabs.some(({ panel }) => panel.id === id)) return;
    this.#show(id);
    this.#onChange();
  }

  /** @param {string} id */
  #show(id) {
    this.selected = id;
    for (const { tab, panel } of this.#tabs) {
      panel.hidden = panel.id !== id;
      tab.setAttribute("aria-selected", String(!panel.hidden));
      tab.tabIndex = panel.hidden ? -1 : 0;
    }
  }

  /** @param {KeyboardEvent} event */
  #move(event) {
    const at = this.#tabs.findIndex(({ panel }) => panel.id === this.selected);
    /** @type {Partial<Record<string, number>>} */
    const targets = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    const next = target === undefined ? undefined : this.#tabs.at(target % this.#tabs.length);
    if (!next) return;
    event.preventDefault();
    next.tab.focus();
    this.select(next.panel.id);
  }
}
