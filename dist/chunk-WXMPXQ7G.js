import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as o}from"./chunk-EL2KSAR6.js";var a=["fixed","dismissed","withdrawn"];function s(e,n,r){return`<!-- second-look:${e} v1 ${n} ${r} -->`}o(s,"renderMarker");function u(e){let[,n,r,d,i]=/^<!-- second-look:(summary|review|finding|reply|issue) v(\d+) (\S+) ([^\s>]*) -->/.
exec(e??"")??[];if(!(n===void 0||d===void 0||i===void 0))return{kind:n,name:d,version:Number(r),payload:i}}o(u,"readMarker");function f({findingId:e,outcome:n,byAuthor:r}){return n?`${e},${n}${r?",aut\
hor":""}`:e}o(f,"renderFindingPayload");function c(e){let[n="",r,d]=e.split(","),i=a.find(t=>t===r);return i?{findingId:n,outcome:i,byAuthor:d==="author"}:{findingId:n,byAuthor:!1}}o(c,"readFindingPay\
load");export{s as a,u as b,f as c,c as d};
