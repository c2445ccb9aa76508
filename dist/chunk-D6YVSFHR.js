import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as C}from"./chunk-CZSOKZNJ.js";import{a as A,b as O,c as T,d as _}from"./chunk-LPWCELU2.js";import{b as y}from"./chunk-QSQDXFUG.js";import{a as g}from"./chunk-SKZQ2FUP.js";
import{b as N,c as S}from"./chunk-YEB6HJTU.js";import{b as m,c as D}from"./chunk-EFA2AB6B.js";import{a as o}from"./chunk-EL2KSAR6.js";import{createReadStream as Pe}from"node:fs";var $="\x1B",Q=new RegExp(`${$}\\[[\\d;]*m`,"g"),V=new RegExp(`(?:^|\\n)${$}\\[[\\d;]*m(?:diff |--- |@@ )`),E=class{static{o(this,"DiffReader")}lines;#t;#e=0;constructor(t,n){let i=V.test(t)?t.replace(
Q,""):t;if(this.lines=i.replace(/\n$/,"").split(`
`,g.patchLines+1),this.#t=n,this.lines.length>g.patchLines){let s=`the diff is over the limit of ${g.patchLines} lines. Make a diff of fewer files.`;throw this.error(s,this.lines.length)}}get isAtEnd(){
return this.#e>=this.lines.length}get lineNumber(){return this.#e+1}peek(t=0){return this.lines[this.#e+t]??""}take(){return this.lines[this.#e++]??""}error(t,n=this.lineNumber){return new m(`${this.#t}\
, line ${n}: ${t}`)}};var Z=/^"((?:[^"\\]|\\.)*)"/,ee={a:"\x07",b:"\b",f:"\f",n:`
`,r:"\r",t:"	",v:"\v"},R=/^[abciow12]\//,p="/dev/null";function u(e){let t=Z.exec(e)?.[1];return t===void 0?e.replace(/\t.*| \d{4}-\d\d-\d\d \d\d:\d\d:\d\d.*/s,""):t.replace(/((?:\\[0-3][0-7]{2})+)|\\(.)/g,
(n,i,s)=>i===void 0?ee[s]??s:ne(i))}o(u,"readName");function x(e,t){let n=e.split(t),i=o(r=>({oldName:u(n.slice(0,r).join(t)),newName:u(n.slice(r).join(t))}),"splitAt"),s=i(Math.floor(n.length/2));if(k(
s.oldName)===k(s.newName))return s;let a=n.findIndex((r,f)=>f>0&&R.test(r.replace(/^"/,"")));return a<0?s:i(a)}o(x,"splitNames");function w({oldName:e,newName:t}){return te(e,t).replace(/^(?:\.\/)+/,"")}
o(w,"pathOf");function te(e,t){return e===p?t.replace(/^b\//,""):t===p?e.replace(/^a\//,""):P(e)===P(t)?t:R.test(e)&&R.test(t)||k(e)===k(t)?k(t):t}o(te,"withoutPrefix");function P(e){return/^[^/]+\//.
exec(e)?.[0]??""}o(P,"rootOf");function k(e){return e.slice(P(e).length)}o(k,"withoutRoot");function ne(e){let t=e.split("\\").slice(1);return new TextDecoder().decode(Uint8Array.from(t,n=>Number.parseInt(
n,8)))}o(ne,"decodeOctal");var ie=/^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/,oe=/^(?:-- ?|---)$/,F="Make the diff again, and do not edit it.";function b(e){return e.peek().startsWith("--- ")&&e.peek(1).startsWith("+++ ")}o(b,"is\
AtPatch");function L(e){let t=e.take().slice(4),n=e.take().slice(4),i=[];do i.push(se(e));while(e.peek().startsWith("@@ "));return{oldLabel:t,newLabel:n,hunks:i.flatMap(s=>A(s)),lossy:i.some(s=>s.includes(
"\uFFFD"))}}o(L,"readPatch");function se(e){let{lineNumber:t}=e,[n,i="1",s="1"]=ie.exec(e.take())??[];if(n===void 0)throw e.error(`expected a hunk header such as "@@ -1,3 +1,4 @@". ${F}`,t);let a=[n],
r=Number(i),f=Number(s);for(;r>0||f>0;){let d=e.peek()||" ";if(/^[ -]/.test(d)&&r--,/^[ +]/.test(d)&&f--,e.isAtEnd||!/^[ +\\-]/.test(d)||r<0||f<0)throw e.error(`this hunk is cut short, or does not mat\
ch its header. ${F}`,t);a.push(d),e.take()}if(e.peek().startsWith("\\")&&e.take(),/^(?:[+-]| +\S)/.test(e.peek())&&!oe.test(e.peek())&&!b(e))throw e.error(`the hunk at line ${t} is longer than its hea\
der says. ${F}`);return a.join(`
`)}o(se,"readHunk");var re=/^((?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index) (.+)$/s,ae=/^(?:Binary files .* differ|GIT binary patch)$/s,fe=/\.\.(?:e69d|473a)/,de={12e4:"\
symlink",16e4:"submodule"};function v(e){let{lineNumber:t}=e,n=e.take().slice(11),i=ce(e),s=ae.test(e.peek());s&&e.take();let a=b(e)?L(e):void 0;if(a===void 0&&!s&&le(i))throw e.error("this file's cha\
nges are missing: the diff is cut short. Make it again.",t);let r=ue(n,i,a),f=i.get("rename from"),d=s?"binary":de[me(i)??""]??"text",c=i.get("old mode"),h=i.get("new mode");return{path:r,oldPath:f===
void 0?r:u(f),status:he(i,a),content:d,...c!==void 0&&h!==void 0&&{modeChange:{from:c,to:h}},hunks:d==="submodule"?[]:a?.hunks??[],lossy:a?.lossy??!1}}o(v,"readGitFile");function ce(e){let t=new Map;for(;;){
let[,n,i]=re.exec(e.peek())??[];if(n===void 0||i===void 0)return t;t.set(n,i),e.take()}}o(ce,"readHeader");function le(e){if(e.has("deleted file mode"))return!1;let t=e.get("index");return t!==void 0?
!(e.has("new file mode")&&fe.test(t)):!["new mode","rename to","copy to"].some(n=>e.has(n))}o(le,"needsPatch");function ue(e,t,n){let i=t.get("rename to")??t.get("copy to");return i!==void 0?u(i):n===
void 0||n.oldLabel===p||n.newLabel===p?w(x(e," ")):w({oldName:u(n.oldLabel),newName:u(n.newLabel)})}o(ue,"findPath");function he(e,t){return e.has("rename from")?"renamed":e.has("new file mode")||e.has(
"copy to")||t?.oldLabel===p?"added":e.has("deleted file mode")||t?.newLabel===p?"deleted":"modified"}o(he,"findStatus");function me(e){return e.get("new file mode")??e.get("deleted file mode")??e.get(
"index")?.split(" ")[1]}o(me,"findMode");var pe=/^Binary files (.+) differ$/,ge=/^(?:Only in .+: .|(?:Files|Symbolic links) .+ differ$|File .+ while file )/,we=/\s(?:1970-01-01 |1969-12-31 |\(nonexistent\))/;function M(e,t){if(b(e))return ye(
L(e));if(t)return;if(ge.test(e.peek()))throw e.error('this line names a changed file but not its changes. Make the diff with "diff -ruN" or "git diff".');let n=pe.exec(e.peek())?.[1];if(n===void 0)return;
e.take();let i=w(x(n.replace(/^'(.*)' and '(.*)'$/,"$1 and $2")," and "));return{path:i,oldPath:i,status:"modified",content:"binary",hunks:[],lossy:!1}}o(M,"readPlainFile");function ye(e){let t=w({oldName:u(
e.oldLabel),newName:u(e.newLabel)}),{hunks:n,lossy:i}=e;return{path:t,oldPath:t,status:ke(e),content:"text",hunks:n,lossy:i}}o(ye,"toChangedFile");function ke({oldLabel:e,newLabel:t,hunks:n}){let i=o(
s=>n.every(a=>a.lines.every(r=>r.kind===s)),"hasOnly");return H(e)&&i("added")?"added":H(t)&&i("removed")?"deleted":"modified"}o(ke,"findStatus");function H(e){return u(e)===p||we.test(e)}o(H,"isMissi\
ng");var B="diff --git ",be=/^(?:diff --(?:cc|combined) |@@@+ -\d|\* Unmerged path )/,Ee=/^Submodule (.+) [\da-f]{7,}\.{2,3}[\da-f]{7,}/;function G(e,t){if(e.trim()==="")return[];let n=new E(e,t),i=n.lines.
some(a=>a.startsWith(B)),s=new Map;for(;!n.isAtEnd;){let{lineNumber:a}=n,r=xe(n,i);if(r===void 0)continue;let f=[r.path,r.oldPath].find(c=>!Le(c));if(f!==void 0)throw n.error(`${JSON.stringify(f)} is \
not a path inside the repository. Make the diff from the repository's root, with relative paths.`,a);let d=s.get(r.path);if(d!==void 0&&!Ce(d,r))throw n.error(`${JSON.stringify(r.path)} is changed a s\
econd time, as in a series of patches, so its line numbers are ambiguous. Make one diff of the whole series with "git diff BASE...HEAD".`,a);s.set(r.path,d===void 0?r:Re(d,r))}if(s.size===0)throw n.error(
'this is not a unified diff. Make one with "git diff" or "diff -u".',1);return[...s.values()]}o(G,"parseUnifiedDiff");function xe(e,t){let n=e.peek();if(n.startsWith(B))return v(e);if(be.test(n))throw e.
error('this is a combined diff of a merge. Compare two commits with "git diff BASE...HEAD".');if(n.startsWith("@@ -"))throw e.error('this hunk has no "---" and "+++" lines to name its file. Make the d\
iff again.');let i=M(e,t);if(i!==void 0)return i;let s=Ee.exec(e.take())?.[1];if(s===void 0)return;let a=n.endsWith("(new submodule)")?"added":n.endsWith("deleted)")?"deleted":"modified";return{path:s,
oldPath:s,status:a,content:"submodule",hunks:[],lossy:!1}}o(xe,"readFile");function Le(e){return e!==""&&!/^(?:[/\\]|[a-z]:[/\\])|\0/i.test(e)&&!e.split(/[/\\]/).includes("..")}o(Le,"isInRepository");
function Ce(e,t){return e.status==="deleted"&&t.status==="added"}o(Ce,"isReplacement");function Re(e,t){let n=t.content==="text"||t.content==="symlink";return{...t,status:"modified",hunks:n?[...e.hunks,
...t.hunks]:[]}}o(Re,"joinReplacement");async function j(e,t){let n=e==="-"?"standard input":e,i=[],s=0;try{for await(let l of e==="-"?process.stdin:Pe(e)){if(s+=l.length,s>g.patchBytes)throw new Error(`it is over the limit of ${g.patchBytes}\
 bytes`);i.push(l)}}catch(l){throw new m(`diff_file: could not read ${n}: ${D(l)}. Give the path of a unified diff.`,{cause:l})}let a=Buffer.concat(i),r=S(a),d=r.text.includes(`
@@ `)&&/\r(?!\n)/.test(r.text)?r.text.replaceAll(/\r+\n/g,`
`):N(a,n,t),c=r.lossy||r.text.includes("\r"),h=G(d,n).map(l=>({...l,lossy:c}));return{snapshot:void 0,async changedFiles(l){return await l(h),h}}}o(j,"readDiffFile");import{copyFile as Fe,mkdir as Ie,stat as De,utimes as Ne}from"node:fs/promises";import{delimiter as Se,join as I,resolve as U}from"node:path";async function W(e,t){let n=["rev-parse","--show-toplevel","--git-path","objects","--git-path","index"],[i,s,a]=(await new y(e,t).optional(n))?.split(`
`)??[];if(!(!i||!s||!a))return T(async r=>{await Ie(I(r,"objects"));let f=U(e,s),d=new y(i,t,{...process.env,GIT_OBJECT_DIRECTORY:I(r,"objects"),GIT_ALTERNATE_OBJECT_DIRECTORIES:f.includes(Se)?JSON.stringify(
f):f});return{repository:new O(d,r),root:i,index:U(e,a)}})}o(W,"openLocalClone");async function q({repository:e,index:t},n=!1){let i=I(e.scratch,"index"),s=await De(t).catch(()=>{});s&&(await Fe(t,i),
await Ne(i,s.atime,s.mtime));let a={env:{GIT_INDEX_FILE:i},config:{"core.splitIndex":"false","core.safecrlf":"false"}};return n||await e.git.text(["add","--all"],a),e.git.text(["write-tree","--missing\
-ok"],a)}o(q,"snapshotWork");async function Y(e){let t=await e.optional(["rev-parse","--verify","--quiet","HEAD"]);if(t)return t;let n={"user.name":"Second Look","user.email":"none"};return e.text(["c\
ommit-tree","--no-gpg-sign","-m","Start",await e.text(["mktree"])],{config:n})}o(Y,"findStagingBase");var Ae=["origin/HEAD","origin/main","origin/master","main","master","trunk","develop"];async function J(e,t){
for(let n of t===void 0?Ae:[t]){let i=await e.optional(["rev-parse","--verify","--quiet","--end-of-options",`${n}^{commit}`]);if(!i)continue;let s=await e.optional(["merge-base",i,"HEAD"]);if(s)return s;
throw new m(`HEAD shares no history with "${n}". In a shallow clone, run \`git fetch --unshallow\` first.`)}throw new m(t===void 0?"Could not tell which branch is the default one. Name it with --base.":
`--base: "${t}" is no branch, tag or commit here. Check the spelling, or fetch it first.`)}o(J,"findMergeBase");async function Et({cwd:e,base:t,staged:n,diffFile:i,log:s,signal:a}){if(i!==void 0){let c=await new y(e,a).optional(["rev-parse","--show-toplevel"]).catch(()=>{}),h=await j(i,s);return{title:"",description:"",
trusted:C(c??e),...h,history:o(async()=>({commits:[],isPartial:!0}),"history"),linkedIssues:o(async()=>[],"linkedIssues"),close:o(async()=>{},"close")}}let r=await W(e,a);if(!r)throw new m(`${e} is no\
t in a git repository. Run the command in one, or pass --diff-file.`);let{repository:f,root:d}=r;try{let c=await(n?Y(f.git):J(f.git,t)),h=await q(r,n),l=["log","--reverse","--max-count=20","--no-show-\
signature","--format=%B",`${c}..HEAD`],z=n?"":await f.git.text(l),[X="",...K]=z.split(`
`);return{title:X,description:K.join(`
`).trim(),trusted:C(d),..._(f,c,h),linkedIssues:o(async()=>[],"linkedIssues")}}catch(c){throw await f.close(),c}}o(Et,"openLocalSubject");export{j as a,Et as b};
