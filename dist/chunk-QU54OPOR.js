import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{proxyAwareFetch}from"./chunk-6VQQWQEN.js";var LONGEST_SILENCE_MS=18e4;function clientOptions({baseUrl,longestSilenceMs=LONGEST_SILENCE_MS}){return{baseURL:baseUrl,fetch:proxyAwareFetch,maxRetries:0,timeout:longestSilenceMs,streamIdleTimeout:longestSilenceMs,
openTelemetry:!1,logLevel:"off"}}export{LONGEST_SILENCE_MS,clientOptions};
