// Tells a browser that is too old so. It is a script of its own, in the oldest syntax, since the main one may not parse.

(function () {
  // A module with one function, which uses a vector instruction.
  var vectors = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];
  var isAble =
    typeof WebAssembly === "object" &&
    WebAssembly.validate(new Uint8Array(vectors)) &&
    typeof DecompressionStream === "function" &&
    "adoptedStyleSheets" in document &&
    "inert" in document.body;
  var message = document.getElementById("outdated");
  if (message && !isAble) message.removeAttribute("hidden");
})();
