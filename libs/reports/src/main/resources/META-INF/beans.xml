<!-- Lets Quarkus find Formats, against which it checks the pages. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" bean-discovery-mode="annotated" version="4.0"/>
