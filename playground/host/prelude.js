// This goes at the start of Emscripten's scripts. Their own hook, instantiateWasm, does not work without waiting.
/* global Module, instantiateSync:writable */
/* exported instantiateSync */
instantiateSync = (file, imports) => [Module["instantiate"](imports)];
