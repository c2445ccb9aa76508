import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{readBounded}from"./chunk-4UYCWVC4.js";import{LIMITS}from"./chunk-XGURQCAB.js";import{decodeSaved}from"./chunk-HX5WFEXK.js";import{TRACE_FILE,TRACE_VERSION,eventsOf,parseEvents}from"./chunk-2Z2LGA3D.js";
import{InputError,messageOf}from"./chunk-WV7CC7I5.js";import{stat}from"node:fs/promises";import{join}from"node:path";async function readTrace(path){let bytes=await(async()=>{let file=(await stat(path)).isDirectory()?join(path,TRACE_FILE):path;return readBounded(file,LIMITS.traceBytes)})().catch(cause=>{throw new InputError(
`${path} cannot be read as a trace: ${messageOf(cause)}. Give the folder that \`trace_dir\` names.`,{cause})});return decodeTrace(bytes,path)}function decodeTrace(bytes,name){let events=parseEvents(decodeSaved(
bytes).text),version=eventsOf(events,"start")[0]?.version;if(version===void 0)throw new InputError(`${name} is not a trace of Second Look: it has no start.`);if(version>TRACE_VERSION)throw new InputError(
`${name} is a trace of version ${version}. Upgrade Second Look to read it.`);return{name,events}}export{readTrace,decodeTrace};
