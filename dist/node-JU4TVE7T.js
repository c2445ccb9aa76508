import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{buffer,child_process,crypto,events,fs,os,path,readline,stream,util,worker_threads}from"./chunk-PQKW36ZR.js";import"./chunk-7MCK5CV7.js";export{buffer,child_process,crypto,events,fs,os,path,readline,stream,util,worker_threads};
