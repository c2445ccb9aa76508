import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{safeLine,safeProse,safeTitle}from"./chunk-YMOZBPRR.js";import"./chunk-LOTPKTUN.js";import"./chunk-XKVM2DHG.js";import"./chunk-JZHDT23H.js";import"./chunk-Y2NI5MOF.js";
import"./chunk-UJQOKIKD.js";import"./chunk-7MCK5CV7.js";export{safeLine,safeProse,safeTitle};
