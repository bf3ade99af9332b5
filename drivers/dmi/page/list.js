// A list with the newest item on top, which can be paused and filtered.
import { create } from "./dom.js";

export class LiveList {
  #waiting = []; // what has come while the list stands still, oldest first
  #outdated = false; // the items shown are of an earlier connection

  /** items holds at most `most` children. Its section has the filter, the pause switch and a line for notes. */
  constructor(items, most) {
    const section = items.closest("section");
    this.items = items;
    this.most = most;
    this.filter = section.querySelector('[type="search"]');
    this.pause = section.querySelector(".pause");
    this.note = section.querySelector(".waiting");
    this.filter.addEventListener("input", () => {
      for (const item of items.children) this.#sift(item);
      this.add([]);
    });
    this.pause.addEventListener("input", () => this.add([]));
  }

  /** Takes new items, oldest first. They wait while the list is paused or an item is open. */
  add(arrivals) {
    this.#waiting = [...this.#waiting, ...arrivals].slice(-this.most);
    const reading = this.items.querySelector("details[open]:not([hidden])");
    if (!reading && !this.pause.checked) this.#catchUp();
    const note = this.#describe(reading);
    if (this.note.textContent !== note) this.note.textContent = note;
  }

  /** Starts afresh, since a new connection sends everything again. */
  restart() {
    this.#waiting = [];
    this.#outdated = true;
    this.add([]);
  }

  #catchUp() {
    if (this.#outdated) this.items.replaceChildren();
    this.#outdated = false;
    for (const arrival of this.#waiting.splice(0)) {
      const item = create(this.items, arrival);
      this.#sift(item);
      this.items.prepend(item);
    }
    while (this.items.childElementCount > this.most) this.items.lastChild.remove();
  }

  /** Hides an item unless it has every word of the filter, in its line or in its decoded fields. */
  #sift(item) {
    const text = item.textContent.toLowerCase();
    item.hidden = !this.filter.value.toLowerCase().split(/\s+/).every((word) => text.includes(word));
  }

  #describe(reading) {
    const count = this.#waiting.length;
    if (count > 0) {
      const number = count === this.most ? `${count} or more` : count;
      return `${number} new. ${reading ? "Close the message" : "End the pause"} to see them.`;
    }
    return this.filter.value && !this.items.querySelector(":scope > :not([hidden])") ? "Nothing matches the filter." : "";
  }
}
