"use strict";

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm || event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-back]")) history.back();
});

// When a form's fields are drawn again, what was open stays open, and so does what was just chosen.
let opened = [];
document.addEventListener("htmx:beforeSwap", (event) => {
  if (!event.target.matches(".fields")) return;
  opened = [...event.target.querySelectorAll("details[open]")].map((details) => details.id);
  opened.push(`${event.detail.requestConfig.elt.id}-more`);
});
document.addEventListener("htmx:afterSwap", (event) => {
  if (!event.target.matches(".fields")) return;
  for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
});

// A form whose fields have changed shape needs its result again.
document.addEventListener("htmx:afterSettle", (event) => {
  if (event.target.matches(".fields")) event.target.closest("form").dispatchEvent(new Event("reshaped"));
});

// An old result must never stand beside input that it does not belong to.
for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, (event) => {
    const notice = document.createElement("p");
    notice.className = "callout alarm";
    notice.textContent = "The server did not answer. What you typed is still here; try again.";
    const live = event.detail.target?.id === "live";
    (live ? event.detail.target : document.getElementById("messages")).replaceChildren(notice);
    if (event.target.matches(".progress")) setTimeout(() => location.reload(), 5000);
  });
}

// The schedule behaves like a spreadsheet: arrow keys move, and a pasted block fills its cells.
function cellAt(input, down, across) {
  const cell = input.closest("td");
  const row = cell.closest("tbody").rows[cell.parentElement.sectionRowIndex + down];
  return row?.cells[cell.cellIndex + across]?.querySelector("input[data-cell]");
}

document.addEventListener("input", (event) => {
  if (event.target.matches("[data-cell]")) event.target.classList.add("edited");
});

document.addEventListener("keydown", (event) => {
  const down = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (down && !event.altKey && event.target.matches("[data-cell]")) {
    event.preventDefault();
    const next = cellAt(event.target, down, 0);
    next?.focus();
    next?.select();
  }
});

document.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text").replace(/\r/g, "").replace(/\n$/, "");
  if (!event.target.matches("[data-cell]") || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const unquoted = (value) => (/^".*"$/.test(value) ? value.slice(1, -1).replace(/""/g, '"') : value);
  const cells = text.split("\n").flatMap((line, down) =>
    line.split("\t").map((value, across) => [cellAt(event.target, down, across), unquoted(value)]));
  if (cells.some(([input]) => !input)) {
    alert("The block does not fit here. To add rows, paste them on the Import page.");
    return;
  }
  for (const [input, value] of cells) {
    input.value = value;
    input.classList.add("edited");
  }
});
