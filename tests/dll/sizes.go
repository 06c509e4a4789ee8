package main

import (
	"encoding/xml"
	"os"
	"regexp"
	"strconv"
	"strings"
)

// sizes holds the bytes of arguments that functions take on a 32-bit stack.
type sizes map[string]int

// importLibrarySizes reads the stdcall names, such as __imp__glBegin@4, of an import library.
func importLibrarySizes(path string) (sizes, error) {
	archive, err := os.ReadFile(path)
	s := sizes{}
	for _, match := range regexp.MustCompile(`__imp__(\w+)@(\d+)\x00`).FindAllStringSubmatch(string(archive), -1) {
		s[match[1]], _ = strconv.Atoi(match[2]) // It is digits.
	}
	return s, err
}

var eightBytes = regexp.MustCompile(`\bGL(double|clampd|u?int64)`)

func sizeOf(parameters []string) (size int) {
	for _, p := range parameters {
		if size += 4; eightBytes.MatchString(p) && !strings.ContainsAny(p, "*[") {
			size += 4
		}
	}
	return size
}

func registrySizes(paths ...string) (sizes, error) {
	s := sizes{}
	for _, path := range paths {
		var registry struct {
			Commands []struct {
				Name       string `xml:"proto>name"`
				Parameters []struct {
					Text string `xml:",innerxml"`
				} `xml:"param"`
			} `xml:"commands>command"`
		}
		text, err := os.ReadFile(path)
		if err == nil {
			err = xml.Unmarshal(text, &registry)
		}
		if err != nil {
			return nil, err
		}
		for _, c := range registry.Commands {
			s[c.Name] = 0
			for _, p := range c.Parameters {
				s[c.Name] += sizeOf([]string{p.Text})
			}
		}
	}
	return s, nil
}

// headerSizes reads the prototypes of a C header, for functions that the registry lacks.
func headerSizes(path string) (sizes, error) {
	text, err := os.ReadFile(path)
	s := sizes{}
	for _, match := range regexp.MustCompile(`GLAPIENTRY\s+(\w+)\((?:void|([^)]*))\)`).FindAllStringSubmatch(string(text), -1) {
		s[match[1]] = sizeOf(strings.FieldsFunc(match[2], func(r rune) bool { return r == ',' }))
	}
	return s, err
}
