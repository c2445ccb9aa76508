import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{safeLine,safeProse}from"./chunk-OFVL3MY3.js";import"./chunk-JZHDT23H.js";import"./chunk-UJQOKIKD.js";import"./chunk-7MCK5CV7.js";export{safeLine,safeProse};
