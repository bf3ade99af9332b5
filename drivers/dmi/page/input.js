// Turns touch, mouse and keyboard into key presses, by the button types of DMI 5.3.2.6.
import { touched } from "./draw.js";
import { click } from "./sounds.js";

const holdTime = 2000; // of a delay-type button
const [repeatAfter, repeatEvery] = [1500, 300];
const repeats = (name) => /^(Delete$|Scroll )/.test(name);
const downType = (name) => name.startsWith("key:") || repeats(name);

/** Listens on the display. send takes a key; redraw shows a change of `touched`; openWindow returns the model's window. */
export function listen(svg, { send, redraw, openWindow }) {
  let timer;
  let press = null; // { name, delayed, by }

  const enabled = (name) => [...svg.querySelectorAll('[aria-disabled="false"]')].find((b) => b.dataset.key === name);

  function show(name, holding) {
    Object.assign(touched, { name, holding });
    redraw();
  }

  function repeat(name, wait) {
    timer = setTimeout(() => {
      send({ name });
      repeat(name, repeatEvery);
    }, wait);
  }

  function begin(element, by) {
    if (press || !element || element.getAttribute("aria-disabled") === "true") return;
    press = { name: element.dataset.key, delayed: "delayed" in element.dataset, by };
    click();
    if (downType(press.name)) send({ name: press.name });
    arm();
  }

  function arm() {
    const { name, delayed } = press;
    if (repeats(name)) repeat(name, repeatAfter);
    if (delayed) timer = setTimeout(() => show(name, false), holdTime);
    show(name, delayed);
  }

  function disarm() {
    clearTimeout(timer);
    show(null, false);
  }

  function end(by, valid) {
    if (!press || (by !== undefined && press.by !== by)) return;
    if (valid && touched.name && !touched.holding && !downType(press.name)) send({ name: press.name, held: press.delayed });
    press = null;
    disarm();
  }

  const under = (event) => document.elementFromPoint(event.clientX, event.clientY)?.closest(".button");
  svg.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    document.activeElement?.blur(); // so that Enter goes to the selected field
    svg.setPointerCapture(event.pointerId);
    begin(under(event), event.pointerId);
  });
  svg.addEventListener("pointermove", (event) => { // DMI 5.3.2.6.3, 5.3.2.6.7
    if (press?.by !== event.pointerId) return;
    const inside = under(event)?.dataset.key === press.name;
    if (inside && !touched.name) arm();
    else if (!inside && touched.name) disarm();
  });
  svg.addEventListener("pointerup", (event) => end(event.pointerId, true));
  svg.addEventListener("pointercancel", (event) => end(event.pointerId, false));
  svg.addEventListener("mousedown", (event) => event.preventDefault());
  svg.addEventListener("contextmenu", (event) => event.preventDefault()); // a long touch is a held button
  addEventListener("blur", () => end(undefined, false));

  /** Says what a key of the computer's keyboard stands for: a key to send at once, or a button to press. */
  function meaning(key, open) {
    const selected = open.fields?.find((f) => f.selected);
    const focused = document.activeElement?.closest(".button");
    if (key === " ") return { element: focused };
    if (key === "Enter" && !selected) return { element: enabled("Acknowledge") ?? focused };
    // What is typed is sent unasked, since the display may not have caught up with the keys before it.
    if (key === "Enter") return "delayed" in (enabled("Enter")?.dataset ?? {}) ? { element: enabled("Enter") } : { name: "Enter" };
    if (selected && !selected.choices && /^[0-9a-z]$/i.test(key)) return { name: `char:${key}` };
    if (/^[1-9]$/.test(key)) return { element: enabled((selected ? open.keyboard : open.buttons)?.[key - 1]?.name) };
    return { name: { Backspace: "Delete", Escape: "Close", PageDown: "Next", PageUp: "Previous", End: "Complete" }[key] };
  }

  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target.closest?.("#rack, select") || !openWindow()?.title) return;
    if (event.key === "Enter" && event.target.closest?.("#desk button, #desk summary")) return;
    const { name, element } = meaning(event.key, openWindow());
    if (!name && !element) return;
    event.preventDefault();
    if (event.repeat && name !== "Delete") return;
    if (name) send({ name });
    else begin(element, event.code);
  });
  addEventListener("keyup", (event) => end(event.code, true));
}
