// The scripts that Emscripten writes beside the modules. ../bundle/scripts.ts finds them.

declare module "module:page_engine" {
  export default function create(options: object): import("./instance.ts").Runtime;
}
declare module "module:commands" {
  export default function create(options: object): import("./instance.ts").CommandRuntime;
}
declare module "module:bison" {
  export default function create(options: object): import("./tools.ts").ToolRuntime;
}
declare module "module:flex" {
  export default function create(options: object): import("./tools.ts").ToolRuntime;
}
