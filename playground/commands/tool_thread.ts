// The thread in which Bison or Flex runs, so that it can be stopped.

import { parentPort, workerData } from "node:worker_threads";
import type { ToolJob } from "../host/jobs.ts";
import { runTool } from "../host/tools.ts";
import { compiled } from "./compiled.ts";

const job = workerData as ToolJob;
parentPort?.postMessage(runTool(job, compiled(job.words[0])));
