Third-party notices
===================

Reline is shipped with the work of others, unchanged, each under its own licence. The full text of each licence is in the file
named below. The folders in licenses/ hold the licence and notice files that the libraries themselves carry.

Java libraries and the page's scripts, in lib/
----------------------------------------------
Where a library names several licences, it offers a choice among them.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId} ${library.version}
<#list entry.getValue() as licence>
    licenses/${licence}.txt
</#list>
<#if library.url??>
    ${library.url}
</#if>
</#list>

ECharts is also embedded in every HTML report. It includes ZRender (licenses/BSD-3-Clause.txt, copyright Baidu Inc.), tslib
(licenses/0BSD.txt, copyright Microsoft Corporation) and parts of D3, whose licence is in the folder of ECharts.
Protocol Buffers for Java is copyright Google Inc. The Jakarta and JAXB libraries are copyright Oracle and its affiliates.

Native libraries, in native/
----------------------------
They are Google's build of OR-Tools (licenses/Apache-2.0.txt, https://github.com/google/or-tools), which includes:

Abseil                             licenses/Apache-2.0.txt     the Abseil authors          https://github.com/abseil/abseil-cpp
SCIP and SoPlex                    licenses/Apache-2.0.txt     Zuse Institute Berlin       https://github.com/scipopt
Cbc, Cgl, Clp, Osi and CoinUtils   licenses/EPL-2.0.txt        IBM and others              https://github.com/coin-or
HiGHS                              licenses/MIT.txt            HiGHS                       https://github.com/ERGO-Code/HiGHS
Protocol Buffers                   licenses/BSD-3-Clause.txt   Google Inc.                 https://github.com/protocolbuffers/protobuf
utf8_range                         licenses/MIT.txt            Yibo Cai and Google LLC     https://github.com/protocolbuffers/utf8_range
RE2                                licenses/BSD-3-Clause.txt   the RE2 authors             https://github.com/google/re2
Eigen                              licenses/MPL-2.0.txt        the Eigen authors           https://gitlab.com/libeigen/eigen
Boost                              licenses/BSL-1.0.txt        the Boost authors           https://www.boost.org
zlib                               licenses/Zlib.txt           J.-l. Gailly and M. Adler   https://zlib.net
bzip2                              licenses/bzip2-1.0.6.txt    Julian R. Seward            https://sourceware.org/bzip2

The third column names who holds the copyright. The source code of each is at its address.

The Java runtime, in runtime/ where the archive has one
-------------------------------------------------------
It is linked from OpenJDK (licenses/GPL-2.0-only.txt with the Classpath Exception, https://openjdk.org). runtime/release names the
version, and runtime/legal holds its licences.
