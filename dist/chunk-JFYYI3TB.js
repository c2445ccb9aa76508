import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{_enum,array,discriminatedUnion,intersection,literal,number,object,string,unknown}from"./chunk-SXHC6WA5.js";var TRACE_VERSION=1,TRACE_FILE="trace.jsonl",tokens=object({input:number(),cacheRead:number(),cacheWrite:number(),output:number()}),timed={ms:number(),error:string().optional()},eventSchema=discriminatedUnion(
"type",[object({type:literal("start"),version:number(),task:string(),url:string().optional()}),object({type:literal("model"),...timed,purpose:string(),provider:string(),model:string(),maxTokens:number(),
system:string(),messages:array(object({role:_enum(["user","assistant"]),text:string()})),answer:string(),stop:string(),tokens,costUsd:number().nullable()}),object({type:literal("tool"),...timed,name:string(),
input:unknown(),result:string()}),object({type:literal("context"),changed:array(string()),related:array(string()),rules:array(string())}),object({type:literal("routing"),input:unknown()}),object({type:literal(
"finding"),id:string(),file:string(),line:number(),severity:string(),confidence:number(),title:string(),placement:string(),reason:string(),linksRemoved:array(string())}),object({type:literal("gate"),gate:string(),
held:string().nullable()}),object({type:literal("write"),...timed,kind:string(),items:number(),write:unknown()}),object({type:literal("warning"),message:string()}),object({type:literal("end"),status:string(),
headline:string(),exitCode:number(),why:string().optional()})]);function eventsOf(events,type){return events.filter(event=>event.type===type)}function sinceLastPlan(events){return events.slice(Math.max(
events.findLastIndex(({type})=>type==="routing"),0))}function parseEvents(text){let stamped=intersection(eventSchema,object({at:number()}));return text.split(`
`).flatMap(line=>{try{return[stamped.parse(JSON.parse(line))]}catch{return[]}})}export{TRACE_VERSION,TRACE_FILE,eventsOf,sinceLastPlan,parseEvents};
