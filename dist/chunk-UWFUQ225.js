import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as r}from"./chunk-MK2DYYBW.js";import{a as t}from"./chunk-EL2KSAR6.js";var o=18e4;function i({baseUrl:n,longestSilenceMs:e=o}){return{baseURL:n,fetch:r,maxRetries:0,timeout:e,streamIdleTimeout:e,openTelemetry:!1,logLevel:"off"}}t(i,"clientOptions");export{o as a,i as b};
