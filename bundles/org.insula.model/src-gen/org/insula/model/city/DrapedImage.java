/**
 */
package org.insula.model.city;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Draped Image</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A picture that lies over a rectangle of the terrain, with north at its top.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.DrapedImage#getPack <em>Pack</em>}</li>
 *   <li>{@link org.insula.model.city.DrapedImage#getWest <em>West</em>}</li>
 *   <li>{@link org.insula.model.city.DrapedImage#getSouth <em>South</em>}</li>
 *   <li>{@link org.insula.model.city.DrapedImage#getEast <em>East</em>}</li>
 *   <li>{@link org.insula.model.city.DrapedImage#getNorth <em>North</em>}</li>
 * </ul>
 *
 * @see org.insula.model.city.CityPackage#getDrapedImage()
 * @model
 * @generated
 */
public interface DrapedImage extends EObject {
	/**
	 * Returns the value of the '<em><b>Pack</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pack</em>' attribute.
	 * @see #setPack(String)
	 * @see org.insula.model.city.CityPackage#getDrapedImage_Pack()
	 * @model default=""
	 * @generated
	 */
	String getPack();

	/**
	 * Sets the value of the '{@link org.insula.model.city.DrapedImage#getPack <em>Pack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pack</em>' attribute.
	 * @see #getPack()
	 * @generated
	 */
	void setPack(String value);

	/**
	 * Returns the value of the '<em><b>West</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>West</em>' attribute.
	 * @see #setWest(double)
	 * @see org.insula.model.city.CityPackage#getDrapedImage_West()
	 * @model
	 * @generated
	 */
	double getWest();

	/**
	 * Sets the value of the '{@link org.insula.model.city.DrapedImage#getWest <em>West</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>West</em>' attribute.
	 * @see #getWest()
	 * @generated
	 */
	void setWest(double value);

	/**
	 * Returns the value of the '<em><b>South</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>South</em>' attribute.
	 * @see #setSouth(double)
	 * @see org.insula.model.city.CityPackage#getDrapedImage_South()
	 * @model
	 * @generated
	 */
	double getSouth();

	/**
	 * Sets the value of the '{@link org.insula.model.city.DrapedImage#getSouth <em>South</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>South</em>' attribute.
	 * @see #getSouth()
	 * @generated
	 */
	void setSouth(double value);

	/**
	 * Returns the value of the '<em><b>East</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>East</em>' attribute.
	 * @see #setEast(double)
	 * @see org.insula.model.city.CityPackage#getDrapedImage_East()
	 * @model
	 * @generated
	 */
	double getEast();

	/**
	 * Sets the value of the '{@link org.insula.model.city.DrapedImage#getEast <em>East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>East</em>' attribute.
	 * @see #getEast()
	 * @generated
	 */
	void setEast(double value);

	/**
	 * Returns the value of the '<em><b>North</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>North</em>' attribute.
	 * @see #setNorth(double)
	 * @see org.insula.model.city.CityPackage#getDrapedImage_North()
	 * @model
	 * @generated
	 */
	double getNorth();

	/**
	 * Sets the value of the '{@link org.insula.model.city.DrapedImage#getNorth <em>North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>North</em>' attribute.
	 * @see #getNorth()
	 * @generated
	 */
	void setNorth(double value);

} // DrapedImage
