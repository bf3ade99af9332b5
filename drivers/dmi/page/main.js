// Keeps the connection to the gateway, draws what it sends and passes on what the user does.
import { listenToDesk, showDesk } from "./desk.js";
import { display } from "./display.js";
import { patch } from "./dom.js";
import { listen } from "./input.js";
import { clearRack, showRack } from "./rack.js";
import { sound } from "./sounds.js";

const silenceLimit = 1500; // the gateway sends ten views a second
const [retryAfter, giveUpAfter] = [1000, 6000];
const goneAfter = 5; // failed attempts
const svg = document.getElementById("dmi");

let socket;
let model = null; // null while the connection is lost
let mode;
let silence;
let deadline;
let attempts = 0;

const redraw = () => patch(svg, model ? display(model, mode) : []);

/** Takes the picture away, so that a frozen speed is never mistaken for a live one. */
function lose() {
  model = null;
  document.body.classList.add("lost");
  document.getElementById("desk").inert = true;
  redraw();
}

function expectView() {
  clearTimeout(silence);
  clearTimeout(deadline);
  silence = setTimeout(lose, silenceLimit);
  deadline = setTimeout(reconnect, giveUpAfter);
}

function show(view) {
  expectView();
  attempts = 0;
  document.getElementById("gone").hidden = true;
  ({ display: model, mode } = view);
  document.body.classList.remove("lost");
  document.getElementById("desk").inert = false;
  if (view.refused) document.getElementById("refused").textContent = view.refused;
  redraw();
  sound(model);
  showDesk(view.controls, view.disabled ?? []);
  showRack(view);
}

function connect() {
  socket = new WebSocket(`${location.protocol === "https:" ? "wss" : "ws"}://${location.host}/live`);
  socket.onopen = clearRack;
  socket.onmessage = (event) => show(JSON.parse(event.data));
  socket.onclose = reconnect;
  expectView();
}

function reconnect() {
  socket.onopen = socket.onmessage = socket.onclose = null;
  socket.close();
  lose();
  attempts++;
  document.getElementById("gone").hidden = attempts < goneAfter;
  clearTimeout(deadline);
  deadline = setTimeout(connect, retryAfter);
}

function send(command) {
  if (!model || socket.readyState !== WebSocket.OPEN) return;
  document.getElementById("refused").textContent = "";
  socket.send(JSON.stringify(command));
}

history.replaceState(null, "", location.pathname); // a token is in a cookie by now
listen(svg, { send: (key) => send({ key }), redraw, openWindow: () => model?.window });
listenToDesk((desk) => send({ desk }));
connect();
