<p>Our office has designed the ${project.beams?size} beams of ${project.titleBlock.title}.</p>
