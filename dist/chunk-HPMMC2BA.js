import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as c}from"./chunk-EFA2AB6B.js";import{a as n}from"./chunk-EL2KSAR6.js";var d=class extends c{static{n(this,"WriteRefused")}name="WriteRefused";part;constructor(r,o,e){super(o,e),this.part=r}};var f=["--sparse","--full-history","--name-only","-z","--format=%x00%H %cs %s","--encoding=UTF-8","--no-renames","--no-follow","--no-color","--no-show-signature"];async function P(t,r,o){let e=await u(
t,r,[o],3e3),i=e.commits.filter(({paths:s})=>s.length>0).slice(0,10).map(({id:s,date:m,subject:a})=>({id:s,date:m,subject:a}));return{commits:i,isPartial:!e.reachedStart&&i.length<10}}n(P,"readHistory");
async function u(t,r,o,e){let i=o.filter(p=>/^[^\0\r\n]+$/.test(p)).map(p=>`:(top,literal)${p}`),[s,m]=await Promise.all([t.text(["rev-parse","--is-shallow-repository"]),t.optional(["config","--get-re\
gexp","^remote\\..*\\.partialclonefilter$","tree:"])]);if(m||i.length===0)return{commits:[],reachedStart:!1};let a=s==="false",l=(await t.text(["log",...f,`--max-count=${e}`,"--stdin"],{input:`${[r,"-\
-",...i].join(`
`)}
`,config:{"log.showRoot":String(a)},env:{GIT_LITERAL_PATHSPECS:"0",GIT_ICASE_PATHSPECS:"0"}})).slice(1).split("\0\0").map(g);return{commits:l,reachedStart:a&&l.length<e}}n(u,"walkCommits");function g(t){
let[r="",...o]=t.replace(`\0
`,"\0").split("\0"),[e="",i="",...s]=r.split(" ");return{id:e,date:i,subject:s.join(" "),paths:o.filter(Boolean)}}n(g,"parseCommit");export{d as a,P as b,u as c};
