package main

import (
	"cmp"
	"errors"
	"io"

	htmlreport "evcgw/bench/report"
	"evcgw/hal"
	"evcgw/hal/capture"
	"evcgw/hal/jrufile"
)

// checkFiles refuses what would fail only once a file has been made or the run is over.
func (s *runSession) checkFiles() error {
	if s.rotate > 0 && s.capture == "" {
		return errors.New("--rotate needs --capture")
	}
	if s.sync && s.capture == "" && s.jru == "" {
		return errors.New("--sync needs --capture or --jru")
	}
	files := s.files
	files.input("--profile", s.profile)
	files.input("--script", s.script)
	if err := files.own("--state", s.state); err != nil {
		return err
	}
	// A live run cannot be repeated, so its chart counts as a record too.
	return cmp.Or(files.recording("--capture", s.capture), files.recording("--jru", s.jru),
		files.record("--html", s.html), files.onlyReport("--html", s.html, htmlreport.Is))
}

// own checks the name of a file that is read and then replaced, by a writer that claims it itself.
func (o *outputs) own(by, path string) error {
	if err := o.claim(by, path, true); err != nil {
		return err
	}
	o.held[path].Release()
	delete(o.held, path)
	return nil
}

// record opens the capture and the juridical file, whose failure does not end the
// run, and follows the journey.
func (s *runSession) record() error {
	g, p := s.rig.Gateway, s.rig.Profile
	failed := func(err error) { s.out.Notef("%v; supervision goes on", err) }
	if s.capture != "" {
		header := capture.Header{Tool: toolVersion(), Title: p.Name, Profile: p.Pack(), Config: s.rig.Config}
		w, err := capture.Create(s.capture, g, header, capture.Options{Overwrite: s.overwrite, Sync: s.sync, RotateBytes: int64(s.rotate), OnError: failed})
		if err != nil {
			return err
		}
		s.closers = append(s.closers, w)
	}
	if s.jru != "" {
		w, err := jrufile.Create(s.jru, jrufile.Options{Overwrite: s.overwrite, Sync: s.sync, OnError: failed})
		if err != nil {
			return err
		}
		g.Observe(hal.Observer{Record: w.Record})
		s.closers = append(s.closers, w)
	}
	if s.html != "" {
		s.closers = append(s.closers, journeyPage{htmlreport.NewJourney(g, s.rig.Kernel), s.files, s.html, p.Name})
	}
	return nil
}

// journeyPage is a chart that is written when it is closed.
type journeyPage struct {
	journey       *htmlreport.Journey
	files         *outputs
	path, profile string
}

func (j journeyPage) Close() error {
	return j.files.save(j.path, func(w io.Writer) error {
		return j.journey.WriteHTML(w, liveTitle+j.profile, htmlreport.Fact{Name: "Profile", Value: j.profile}, htmlreport.Fact{Name: "Version", Value: toolVersion()})
	})
}
