// A module of its own, to be imported on request: fflate builds its tables as it loads.
export { unzlibSync } from "fflate";
