import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import*as r from"node:buffer";import*as o from"node:child_process";import*as m from"node:crypto";import t from"node:events";import*as s from"node:fs";import*as e from"node:os";import*as p from"node:path";
import*as a from"node:readline";import*as f from"node:stream";import*as i from"node:util";import*as c from"node:worker_threads";export{r as a,o as b,m as c,t as d,s as e,e as f,p as g,a as h,f as i,i as j,c as k};
