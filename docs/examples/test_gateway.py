"""Drives a gateway through its control API. Run: pytest test_gateway.py

EVCGW may hold the command that starts evcgw.
"""
import json
import os
import shlex
import subprocess
import urllib.request

import pytest


class Gateway:
    def __init__(self, address):
        self.url = f"http://{address}/v1/"
        self.http = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def state(self):
        return json.load(self.http.open(self.url + "state"))

    def steps(self, *items):
        request = urllib.request.Request(self.url + "steps", json.dumps(items).encode(), {"Content-Type": "application/json"})
        return json.load(self.http.open(request))


@pytest.fixture
def gateway():
    command = shlex.split(os.environ.get("EVCGW", "evcgw")) + ["run", "--control", "127.0.0.1:0", "--format", "json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            events = map(json.loads, process.stdout)
            yield Gateway(next(e["address"] for e in events if e.get("interface") == "control"))
        finally:
            process.terminate()


def test_start_of_mission(gateway):
    started = gateway.steps(
        {"tiu": {"cab": "A", "direction": "forward"}},
        {"driver": {"mission": "L1"}},
        {"expect": {"mode": "SR"}, "within": "10s"},
    )
    assert started["verdict"] == "passed", started["reason"]

    # Without an authority there is no full supervision.
    wrong = gateway.steps({"expect": {"mode": "FS"}, "within": "1s"})
    assert wrong["verdict"] == "failed"
    assert "saw mode SR" in wrong["reason"]

    state = gateway.state()
    assert (state["level"], state["mode"], state["emergency_brake"]) == ("L1", "SR", False)
