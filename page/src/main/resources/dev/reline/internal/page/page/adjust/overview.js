// A line too long for the screen, in small: every station's load, and the part that is in view.
import { element, make } from "../dom.js";
import { track } from "./board.js";

const canvas = make("canvas", { height: 80 });
const frame = element("div.frame");
export const overviewNode = make(
  "div.overview",
  { ariaHidden: "true", title: "The whole line. Click or drag to go there." },
  canvas,
  frame,
);

function placeFrame() {
  overviewNode.hidden = track.scrollWidth <= track.clientWidth + 1;
  frame.style.left = `${(100 * track.scrollLeft) / track.scrollWidth}%`;
  frame.style.width = `${(100 * track.clientWidth) / track.scrollWidth}%`;
}

/** @param {BoardView} board */
export function drawOverview(board) {
  const { stations } = board;
  const top = Yamazumi.topOf(board);
  canvas.width = 2000;
  const pen = canvas.getContext("2d");
  const pitch = canvas.width / stations.length;
  stations.forEach(({ load, workers, broken, tasks }, i) => {
    const height = canvas.height * (broken ? 1 : load.value / workers / top);
    pen.fillStyle =
      broken || tasks.some((task) => task.broken) ? "#a3310a" : tasks.some(({ from }) => from) ? "#f2b544" : "#a9cde8";
    pen.fillRect(i * pitch, canvas.height - height, Math.max(1, 0.85 * pitch), height);
  });
  requestAnimationFrame(placeFrame);
}

/** @param {PointerEvent} event */
function follow(event) {
  if (event.buttons === 0) return;
  const { left, width } = overviewNode.getBoundingClientRect();
  track.scrollLeft = ((event.clientX - left) / width) * track.scrollWidth - track.clientWidth / 2;
}

overviewNode.onpointerdown = follow;
overviewNode.onpointermove = follow;
track.addEventListener("scroll", placeFrame);
addEventListener("resize", placeFrame);
