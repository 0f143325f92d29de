import { serveJobs } from "../../wasm/index.ts";
import { serveReadings } from "../state/reading-worker.ts";

serveJobs();
serveReadings();
