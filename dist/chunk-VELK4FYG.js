import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as c}from"./chunk-EL2KSAR6.js";var s={input:0,cacheRead:0,cacheWrite:0,output:0},n={...s,requests:0,costUsd:0};function r(e,t){return{input:e.input+t.input,cacheRead:e.cacheRead+t.cacheRead,cacheWrite:e.cacheWrite+t.cacheWrite,output:e.
output+t.output,requests:e.requests+t.requests,costUsd:e.costUsd===null||t.costUsd===null?null:e.costUsd+t.costUsd}}c(r,"addUsage");function o(e){return e.input+e.cacheRead+e.cacheWrite}c(o,"promptTok\
ens");var u=3;function a(e){return Math.ceil(Buffer.byteLength(e)/u)}c(a,"estimateTokens");export{s as a,n as b,r as c,o as d,u as e,a as f};
