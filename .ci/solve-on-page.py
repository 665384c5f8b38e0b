"""Solves the line that a running page has open, and prints its plan. Takes the page's address."""
import json
import sys
import time
import urllib.request

origin, key = sys.argv[1].split("/?key=")
opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def send(route, body=None):
    data = body and json.dumps(body).encode()
    request = urllib.request.Request(f"{origin}/api/{route}&mark=.&period=1", data, {"X-Reline-Key": key})
    return json.load(opener.open(request, timeout=120))


view = send("state?step=solve")["view"]
settings = {"time": "15", "fromPlan": False, "noNative": False}
view = send(f"do/Solve?step=solve&version={view['version']}", {"scenario": "base", "settings": settings})["view"]
while view["solve"]["running"]:
    time.sleep(0.3)
    view = send("state?step=solve")["view"]
json.dump(send(f"download/plan.json?version={view['version']}"), sys.stdout)
