import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as y,b as G,d as v}from"./chunk-C3AQDTYY.js";import{A as me,B as x,C as de,D as b,d as z,e as J,n as q,p as ee,q as ne,r as te,s as re,v as oe,w as se,x as ie,z as ae}from"./chunk-RKM4I2VA.js";
import"./chunk-T3CDAB4H.js";import"./chunk-NUWA2LZC.js";import"./chunk-NHGGG7TY.js";import{a as Z}from"./chunk-DUA6F2MU.js";import"./chunk-HPMMC2BA.js";import"./chunk-5NL7WODJ.js";
import{b as V,c as Y}from"./chunk-MLIUTQQB.js";import"./chunk-QSQDXFUG.js";import"./chunk-KVAFQ4M5.js";import"./chunk-SKZQ2FUP.js";import"./chunk-YEB6HJTU.js";import{a as j,
b as _}from"./chunk-WXMPXQ7G.js";import{c as I}from"./chunk-QZIUA3NS.js";import{a as K,b as p}from"./chunk-NU5T2JFB.js";import"./chunk-5WGIJKNC.js";import{b as Q}from"./chunk-533PQK3P.js";
import{b as B,c as X}from"./chunk-H3GUWJBQ.js";import"./chunk-VWD6W6O4.js";import"./chunk-3GIBXIDX.js";import"./chunk-ZXCKUKOZ.js";import"./chunk-BRGH242J.js";import"./chunk-4FWZREWI.js";
import"./chunk-QGEHK2SP.js";import"./chunk-C2T4KV5H.js";import"./chunk-B47EMXJG.js";import{a as T}from"./chunk-E3KXIQ7T.js";import"./chunk-7TPUK4X4.js";import"./chunk-F7ORFGCX.js";
import"./chunk-ZBLGQEKS.js";import"./chunk-A6NI76KY.js";import"./chunk-LNOVTY7L.js";import"./chunk-DBUKZFW3.js";import{a as R,g as U}from"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";
import{a as H}from"./chunk-V3QD6MNL.js";import{c as k}from"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";import"./chunk-SREQYG6J.js";import"./chunk-MK2DYYBW.js";import{
a as D}from"./chunk-DRSJROIM.js";import"./chunk-VELK4FYG.js";import{a as L,e as F}from"./chunk-EFA2AB6B.js";import{a}from"./chunk-EL2KSAR6.js";import{posix as ye}from"node:path";var ke=8e3,Ee=12;async function ce(n,t){let{comment:e,subject:r,run:s,examiner:o}=t,{settings:i,redactor:c}=s,f=await o.session(),m=await me(r,s);await J(r,m,s);let w=(await de(n.known,m,r.snapshot,c)).
map(({finding:l})=>l),h=w.filter(({id:l})=>l===n.finding?.id),g=await q({subject:r,change:m,known:w,standing:[],edited:[]},s),u=[n.text,e.place,...h.map(({file:l})=>l)].join(`
`),[E]=ie(be(m,u),i),S=E&&(await g.present(E.pieces,E.contextTokens)).text,$=g.prompts("commands/answer.md",{place:e.place&&I(e.place),thread:Se(n.discussion,e.id),comment:N(`@${e.author}`,n.text),optional:n.
kind==="reply"?"yes":"",candidates:oe(h)});return ee(f,{...g,purpose:"answer",share:1,model:i.model,maxTurns:i.maxTurns,opening:[g.overview,S,$].flatMap(l=>l?[{kind:"text",text:l}]:[]),answerSchema:te,
parse(l){let{assessment:P,rulings:C}=re(l),A=h.length>0?se(C,0):void 0,M=A?.ruling==="refuted"&&A.confidence>=i.minConfidence;if(P.summary===""&&(M||n.kind==="ask"))throw new D("unanswered","The model\
's answer could not be read: `summary` is empty.");return{answer:P.summary,refutation:M?A.evidence:void 0}}})}a(ce,"consult");function be({files:n,omissions:t},e){let r=n.filter(o=>!t.has(o)),s=r.filter(
({path:o})=>e.includes(ye.basename(o)));return s.length>0?s:r}a(be,"pickFiles");function Se(n,t){let e=n?.comments??[],r=e.findIndex(({id:s})=>s===t);return(r<0?e:e.slice(0,r)).filter((s,o,{length:i})=>o===
0||o>=i-Ee).map(({author:s,isOurs:o,body:i})=>o?N("you",i.replace(/^.*?-->\s*/,"")):N(`@${s??"ghost"}`,i)).join(`

`)}a(Se,"showThread");function N(n,t){return`From ${n}:
${I(k(t,ke))}`}a(N,"showComment");var Ce="Nothing was dismissed, because no finding is open.",Te=[...ne,...U,...H,"model","lint","docs","style","nit","doubtful","only"];function fe(n,t){if(t.length===0)return{refusal:Ce};let e=a(({category:u,
source:E})=>[u.toLowerCase(),E.toLowerCase()],"labelsOf"),r=[...new Set(t.flatMap(e))].sort(),s=a(u=>R(u,[...r,...Te])!==void 0,"mayNarrow"),[o,i]=pe(n),[c,f]=pe(i),m=o==="all",[d,w]=m?[c,f]:[o,i],h=t.
filter(u=>e(u).includes(d));return h.length>0?{ids:h.map(({id:u})=>u),reason:w.trim()}:!(!m&&d!==""&&c==="")&&!s(d)?{ids:t.map(({id:u})=>u),reason:(m?i:n).trim()}:{refusal:`Nothing was dismissed, beca\
use no open finding has the category or source ${T(k(d,40))}. These are open: ${r.map(T).join(", ")}. To dismiss every finding, comment \`${y} dismiss\`, with any reason on the next line.`}}a(fe,"read\
Scope");function pe(n){let[t="",e=""]=/^[ \t]*(\S*)/.exec(n)??[];return[v(e),n.slice(t.length)]}a(pe,"takeWord");var Pe=200;async function ue(n,t){let{comment:e,forum:r,subject:s,run:o,examiner:i}=t,c=e.threadId?await r.readThread(e.threadId):void 0;if(e.threadId&&!c)return p("skipped","The thread is not about a\
 finding of this instance.");let f=await x(r,o.log),m=c?{ids:[c.findingId],reason:n.trim()}:fe(n,O(f,t));if("refusal"in m)return await t.react("confused"),await t.reply(m.refusal),p("skipped",o.redactor.
mask(m.refusal));await t.react("eyes");let d=t.closure("dismissed",k(await o.redactor.scrub(m.reason),Pe));return b(s,o,{past:f,examiner:i,closing:{closure:d,covers:a(({id:h})=>m.ids.includes(h),"cove\
rs")}})}a(ue,"dismiss");function O({state:n,threads:t},{comment:e,forum:r}){let s=e.author===r.author;return z(n?.findings??[],t).filter(({closure:o,mergedInto:i})=>!i&&(!o||Q(o)||o.byAuthor&&!s))}a(O,
"listClosable");var le=5;async function he(n,t,e){let{comment:r,forum:s,subject:o,run:i,examiner:c}=e,{settings:f,redactor:m}=i;if(f.checksOnly)return p("skipped","An answer needs a model, and `checks_only` is set.");
let d=r.threadId?await s.readThread(r.threadId):void 0;if(t==="reply"&&!d)return p("skipped","The thread is not about a finding of this instance.");let w=ve(d);if(w.includes(r.id))return p("skipped","\
The comment has its answer already.");if(w.length>=le)return await e.react("confused"),p("skipped",`The thread has had its ${le} answers. Ask in the conversation.`);f.dryRun||await s.assertWritable(),
t==="ask"&&await e.react("eyes");let h=await x(s,i.log),g=O(h,e).find(({id:C})=>C===d?.findingId),u=h.state?.findings??[],{answer:E,refutation:S}=await ce({text:n,kind:t,discussion:d,finding:g,known:u},
e);if(E==="")return p("skipped","The reply needs no answer.");let{allowedDomains:$}=K(s.pull,f),l=g&&S!==void 0?"":`

${Y(V({},c.spent().usage.costUsd))}`;if(await e.reply(B(await m.scrub(E),$)+l),!g||S===void 0)return p("skipped","The comment was answered. Nothing was reviewed.");let P=e.closure("withdrawn",await m.
scrub(S));return b(o,i,{examiner:c,closing:{closure:P,covers:a(({id:C})=>C===g.id,"covers")}})}a(he,"discuss");function ve(n){return(n?.comments??[]).flatMap(({isOurs:t,body:e})=>{let r=t?_(e):void 0;
return r?.kind==="reply"?[r.payload]:[]})}a(ve,"listAnswered");function we(n,t,e,r){let{id:s,threadId:o,author:i}=n,c=[],f=a(async m=>{await Z(m,d=>e.apply(d),r),c.push(m)},"send");return{comment:n,subject:t,forum:e,run:r,examiner:ae(r),writes:c,react:a(m=>f({kind:"\
react",to:{id:s,threadId:o},reaction:m}),"react"),async reply(m,d=s){let w=`${j("reply",r.settings.name,d)}

${await r.redactor.scrub(m)}`;await f({kind:"reply",to:{id:d,threadId:o},body:w})},closure:a((m,d)=>({how:m,by:i,byAuthor:i===e.author,reason:d||void 0}),"closure")}}a(we,"openExchange");var W=`Start a comment with one of these. They need write access.

| Command | What it does |
|---|---|
| \`${y} review\` | Reviews every file again |
| \`${y} ask QUESTION\` | Answers from the code |
| \`${y} dismiss [CATEGORY] [REASON]\` | Closes the finding of a thread. In the conversation, closes all findings, or those of a category |
| \`${y} pause\` | Stops reviewing pushes |
| \`${y} resume\` | Reviews what was pushed meanwhile, and goes on |
| \`${y} help\` | Shows this list |

To question a finding, reply in its thread.`;function ge(n){let t=R(v(n),G),e=t?` Did you mean \`${y} ${t}\`?`:"";return`There is no command ${T(k(n,40))}.${e}

${W}`}a(ge,"helpWithUnknown");var Re={review:{full:!0},pause:{paused:!0},resume:{paused:!1}};async function Dn(n,t,e,r){let{forum:s}=e;if(!s?.open)return p("skipped","The pull request is closed.");let o=we(t,e,s,r),i=await xe(n,o).
catch(c=>$e(c,o));return{...i,pull:s.pull,report:{...i.report,...o.examiner.spent()},writes:[...i.writes,...o.writes]}}a(Dn,"serveCommand");async function xe({name:n,text:t},e){return n==="dismiss"?ue(
t,e):n==="reply"||n==="ask"&&t!==""?he(t.trim(),n,e):n==="review"||n==="pause"||n==="resume"?(await e.react("eyes"),b(e.subject,e.run,{...Re[n],examiner:e.examiner})):(await e.react(n==="help"?"eyes":
"confused"),await e.reply(n==="unknown"?ge(t):W),p("skipped","The comment was answered with the list of commands. Nothing was reviewed."))}a(xe,"dispatch");async function $e(n,t){let{comment:e,run:r}=t,
s=r.redactor.mask(F(n)),o=n instanceof L?X(k(s,1e3),[]):"The job's log says why.";return await t.reply(`Second Look could not answer this. ${o}`,`${e.id},failed`).catch(i=>r.log.warn(`The failure coul\
d not be posted. ${F(i)}`)),p("failed",s)}a($e,"admitFailure");export{Dn as serveCommand};
