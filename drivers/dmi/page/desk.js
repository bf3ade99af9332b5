// The controls of a simulated train.
const desk = document.getElementById("desk");
const control = (name) => desk.querySelector(`[name="${name}"]`);
const settleTime = 500; // for the gateway to echo a control before the page believes it again
const movedAt = new Map();

const perCent = (value) => `${value} %`;
const readings = {
  traction: perCent,
  brake: perCent,
  train_type: (value) => (value > 0 ? String(value) : "none"),
  brake_pressure: (value) => (value > 0 ? `${((value - 1) / 10).toFixed(1)} bar` : "none"),
};

function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** Sends each movement of a control as an operation. */
export function listenToDesk(send) {
  function moved(input) {
    movedAt.set(input.name, performance.now());
    send({ control: input.name, value: Number(input.type === "checkbox" ? input.checked : input.value) });
  }
  desk.addEventListener("input", (event) => moved(event.target));

  // A control that was worked by mouse or finger gives the keyboard back to the display and the levers.
  let byPointer = false;
  addEventListener("pointerdown", () => { byPointer = true; });
  addEventListener("keydown", () => { byPointer = false; });
  desk.addEventListener("change", (event) => byPointer && event.target.blur());
  desk.addEventListener("click", (event) => {
    if (event.target.matches("button")) send({ control: event.target.name, value: 1 });
    if (byPointer && event.target.matches("button, summary")) event.target.blur();
  });

  // The arrow keys work both levers as one: up releases the brake and then drives.
  addEventListener("keydown", (event) => {
    const step = { ArrowUp: 25, ArrowDown: -25 }[event.key];
    const [traction, brake] = [control("traction"), control("brake")];
    if (!step || desk.hidden || brake.disabled || event.target.closest?.('#rack, select, #more [type="range"]')) return;
    event.preventDefault();
    const before = Number(brake.value) > 0 ? -brake.value : Number(traction.value);
    const lever = before * (before + step) < 0 ? 0 : before + step; // it rests in the middle
    [traction.value, brake.value] = [Math.max(lever, 0), Math.max(-lever, 0)];
    [traction, brake].forEach(moved);
  });
}

export function showDesk(controls, disabled) {
  desk.hidden = document.getElementById("lever-keys").hidden = !controls;
  if (!controls) return;
  write(document.getElementById("hint"), controls.hint);
  write(document.getElementById("news"), controls.news);
  for (const input of desk.querySelectorAll("[name]")) {
    input.disabled = disabled.includes(input.name);
    if (input.name in readings) write(input.nextElementSibling, readings[input.name](Number(input.value)));
    if (!(input.name in controls) || performance.now() - movedAt.get(input.name) < settleTime) continue;
    const property = input.type === "checkbox" ? "checked" : "value";
    if (String(input[property]) !== String(controls[input.name])) input[property] = controls[input.name];
  }
}
