import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as n}from"./chunk-EL2KSAR6.js";var c="/second-look",p=["review","ask","dismiss","pause","resume","help"],d=new RegExp(`^${c}(?:\\s+(\\S+)(.*))?$`,"is"),u=new Set("thanks thank you thx ty cheers ok okay done fixed good nice great ca\
tch point agreed got it will do fix".split(" "));function f({id:e,threadId:o,body:t}){let r=d.exec(t.trim());if(!r)return o!==void 0&&o!==e&&!x(t)?{name:"reply",text:t}:void 0;let[,s="help",m=""]=r,i=p.
find(a=>a===l(s));return i?{name:i,text:m.trimEnd()}:{name:"unknown",text:s}}n(f,"readCommand");function l(e){return e.toLowerCase().replace(/^[`'"[]{1,3}|[`'"\].,:;!?]{1,4}$/g,"")}n(l,"bareWord");function x(e){
return(e.toLowerCase().replaceAll(/:[\w+-]{1,30}:|\+1/g,"").match(/[\p{L}\p{N}?]+/gu)??[]).every(t=>u.has(t))}n(x,"isCourtesy");export{c as a,p as b,f as c,l as d};
