"use strict";

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm || event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-back]")) history.back();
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
